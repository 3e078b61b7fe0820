package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.taucheck.lattice.EquationProvider;
import org.taucheck.lattice.LatticeFunction;
import org.taucheck.lattice.LatticeValues;
import org.taucheck.lattice.Ring;

/**
 * Every public signature that has been released must still be there. The signatures of this build are written to
 * target/api.txt, to be stored with the next release.
 */
class ReleasedApiTest {
    private static List<String> stored(String release) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/released", release, "api.txt"));
    }

    /** Users implement these, so a new abstract method would break their code. */
    private static final List<Class<?>> IMPLEMENTED =
            List.of(Ring.class, LatticeFunction.class, LatticeValues.class, EquationProvider.class);

    @ParameterizedTest
    @ValueSource(strings = {"1.0.0", "1.1.0"})
    void noReleasedSignatureIsGone(String release) throws IOException {
        Set<String> now = new TreeSet<>();
        for (JavaClass type : Product.CLASSES) {
            if (!type.getPackageName().matches(".*\\.(internal|cli)(\\..*)?") && isPublic(type.reflect())) {
                now.addAll(signatures(type.reflect()));
            }
        }
        Files.write(Path.of("target/api.txt"), now);
        assertThat(now).containsAll(stored(release));
        assertThat(now.stream().filter(line -> line.contains(".internal.")))
                .allMatch(line -> line.matches("\\S+ (extends|implements) \\S+"));
    }

    @Test
    void noInterfaceThatUsersImplementAsksForMore() throws IOException {
        assertThat(stored("1.0.0"))
                .containsAll(IMPLEMENTED.stream()
                        .flatMap(type -> signatures(type).stream())
                        .filter(line -> line.contains("abstract "))
                        .toList());
    }

    @Test
    void aChangedReturnTypeIsAnotherSignature() {
        assertThat(signatures(Before.class).stream().map(line -> line.replace("Before", "After")))
                .anyMatch(line -> !signatures(After.class).contains(line));
    }

    interface Before {
        List<String> names();
    }

    interface After {
        List<Object> names();
    }

    private static boolean isPublic(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
    }

    private static boolean isEngine(Class<?> type) {
        return type != null && type.getName().startsWith("org.taucheck.internal.");
    }

    private static Set<String> signatures(Class<?> type) {
        Set<String> lines = new TreeSet<>(Set.of(type.toGenericString()));
        for (Type parent : type.getGenericInterfaces()) {
            lines.add(type.getName() + " implements " + parent.getTypeName());
        }
        Stream.of(type.getConstructors()).map(ReleasedApiTest::signature).forEach(lines::add);
        // A class may extend one of the engine's, and inherit what it was released with.
        for (Class<?> owner = type;
                owner != null;
                owner = isEngine(owner.getSuperclass()) ? owner.getSuperclass() : null) {
            if (owner.getSuperclass() != null && owner.getSuperclass() != Object.class) {
                lines.add(type.getName() + " extends "
                        + owner.getGenericSuperclass().getTypeName());
            }
            for (Method method : owner.getDeclaredMethods()) {
                String line = signature(method).replace(owner.getName() + ".", type.getName() + ".");
                if (Modifier.isPublic(method.getModifiers())
                        && !method.isSynthetic()
                        && (owner == type || !line.contains(".internal."))) {
                    lines.add(line);
                }
            }
        }
        Stream.of(type.getDeclaredFields())
                .filter(field -> Modifier.isPublic(field.getModifiers()))
                .map(Field::toGenericString)
                .forEach(lines::add);
        return lines;
    }

    /** Only in an interface that users implement does it matter whether a method has a body. */
    private static String signature(Executable member) {
        boolean implemented = member instanceof Method && IMPLEMENTED.contains(member.getDeclaringClass());
        return implemented ? member.toGenericString() : member.toGenericString().replaceAll("abstract |default ", "");
    }
}
