package org.taucheck.latex.internal.tree;

import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * What the writer of a first {@code .tau} file is told about that language.
 *
 * @param reserved the words that cannot be names
 * @param keywords those that can, but would be taken for themselves in a declaration or a definition
 * @param trial says why a claim is refused after some statements, if it is
 */
public record TauLanguage(
        Set<String> reserved, Set<String> keywords, BiFunction<String, String, Optional<String>> trial) {}
