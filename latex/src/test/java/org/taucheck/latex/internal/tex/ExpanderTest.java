package org.taucheck.latex.internal.tex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.taucheck.internal.terms.source.Source;

class ExpanderTest {
    private static List<TexToken> tokens(String latex) {
        Expander expander = new Expander(new Source("t.tex", latex.replace("⏎", "\n"), null), new Macros());
        return Stream.generate(expander::next).takeWhile(Objects::nonNull).toList();
    }

    private static String expanded(String latex) {
        return tokens(latex).stream()
                .filter(token -> !token.isBlank())
                .map(token -> switch (token.kind()) {
                    case FAULT -> "FAULT";
                    case BEGIN -> "<" + token.text() + ">";
                    case END -> "</" + token.text() + ">";
                    default -> (token.isCommand() ? "\\" : "") + token.text();
                })
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            \\newcommand{\\a}{x}\\a\\a                                          => xx
            \\newcommand*\\T[2]{t_{#1}^{#2}}\\T nk\\T{n+1}{}                    => t_{n}^{k}t_{n+1}^{}
            \\newcommand{\\T}[2][0]{#2^#1}\\T a \\T[5]{b}                       => a^0b^5
            \\newcommand{\\a}{x}\\a\\renewcommand{\\a}{y}\\a                    => xy
            \\newcommand{\\a}{x}\\providecommand{\\a}{y}\\a                     => x
            \\def\\a#1#2{#2#1}\\a{xy}z                                          => zxy
            \\def\\a(#1,#2){#2/#1}\\a({x,y},z)                                  => z/{x,y}
            \\def\\a#1\\stop{[#1]}\\a x+y\\stop                                 => [x+y]
            \\def\\a{x}\\let\\b\\a\\def\\a{y}\\b\\a                             => xy
            \\let\\old=\\phi\\let\\phi\\varphi\\old\\phi                        => \\phi\\varphi
            \\def\\a{x}\\edef\\b{\\a}\\def\\a{y}\\b                             => x
            \\def\\a#1{\\def\\b##1{#1##1}}\\a x\\b y                            => xy
            \\def\\a{x}{\\def\\a{y}\\a}\\a                                      => {y}x
            \\def\\a{x}{\\gdef\\a{y}}\\a                                        => {}y
            \\def\\a{x}\\begin{proof}\\def\\a{y}\\end{proof}\\a                 => <proof></proof>x
            \\DeclareMathOperator*{\\Pf}{Pf}\\Pf                                => \\operatorname{Pf}
            \\DeclarePairedDelimiter\\p{(}{)}\\p*{a}\\p[\\big]{b}               => \\left(a\\right)\\left(b\\right)
            \\NewDocumentCommand\\a{O{1} m}{#1#2}\\a x\\a[2]y                   => 1x2y
            \\NewDocumentCommand\\a{s m}{#2}\\a                                 => FAULT
            \\def\\be{\\begin{equation}}\\def\\ee{\\end{equation}}\\be x\\ee    => <equation>x</equation>
            \\newenvironment{eq}[1]{\\equation#1}{\\endequation}\\begin{eq}{a}b\\end{eq} => <equation>ab</equation>
            \\expandafter\\def\\csname a1\\endcsname{x}\\csname a1\\endcsname   => x
            \\makeatletter\\def\\a@b{x}\\def\\c{\\a@b}\\makeatother\\c          => x
            a% b⏎c\\% d                                                         => ac\\%d
            a\\iffalse b\\ifx c\\fi\\else d\\fi e                               => ade
            \\newif\\ifdraft\\ifdraft a\\else b\\fi\\drafttrue\\ifdraft c\\fi   => bc
            \\ifx\\a\\b\\def\\c{x}\\else\\def\\c{y}\\fi\\c                      => FAULTFAULT
            \\def\\c{x}\\ifthenelse{a}{\\def\\c{y}}{}\\c                        => FAULTFAULT
            \\begin{verbatim}\\def\\a{x}%\\end{verbatim}\\a\\verb|%|b           => \\ab
            \\def\\a{\\a}\\a b                                                  => FAULTb
            \\def\\a#1{\\a{#1#1}}\\a xb                                         => FAULTb
            \\def\\a{\\a\\a}\\a b                                               => FAULTb
            """)
    void macrosExpandAsInTeX(String latex, String expected) {
        assertThat(expanded(latex)).isEqualTo(expected);
    }

    @Test
    void aMacroThatMultipliesItsTextIsStopped() {
        StringBuilder latex = new StringBuilder("\\def\\a{xxxxxxxxxx}");
        for (char name = 'b'; name <= 'j'; name++) {
            latex.append("\\def\\" + name + "{" + ("\\" + (char) (name - 1)).repeat(10) + "}");
        }
        assertThat(expanded(latex + "\\j y")).endsWith("FAULTy").hasSizeLessThan(200_000);
    }

    @Test
    void anArgumentKeepsItsPlaceAndABodyTakesThatOfTheCall() {
        assertThat(tokens("\\def\\T#1{t#1}\\T{n}"))
                .extracting(token -> token.span().text())
                .containsExactly("\\T{n}", "n");
    }
}
