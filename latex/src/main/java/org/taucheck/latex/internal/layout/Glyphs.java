package org.taucheck.latex.internal.layout;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.taucheck.internal.terms.source.Greek;
import org.taucheck.latex.internal.tex.TexToken;

/** What the commands and characters of mathematics print. */
public final class Glyphs {
    static final Set<String> RELATIONS =
            words("= < > \\le \\ge \\ne \\in \\notin \\subset \\subseteq \\approx \\sim \\simeq"
                    + " \\cong \\propto \\to \\mapsto \\ll \\gg \\equiv");
    static final Set<String> IMPLICATIONS =
            words("\\Rightarrow \\Longrightarrow \\implies \\Leftarrow \\Leftrightarrow \\Longleftrightarrow \\iff");
    static final Set<String> FUNCTIONS = words(
            "sin cos tan cot sec csc sinh cosh tanh coth sech csch arcsin arccos arctan exp log ln det min max gcd lim");
    static final Set<String> SIZES =
            words("big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr bigm Bigm middle");
    static final Set<String> UNSEEN =
            words(", ! / - thinspace negthinspace displaystyle textstyle scriptstyle scriptscriptstyle"
                    + " limits nolimits allowbreak nobreak mathstrut strut hfill hfil small footnotesize scriptsize normalsize large qedhere"
                    + " noindent nonumber notag hline");
    /** Commands whose one argument prints nothing. */
    static final Set<String> HIDING = words("phantom hphantom vphantom vspace color label noalign");
    /** Commands that print their one argument as it is. */
    static final Set<String> TRANSPARENT =
            words("mathop mathbin mathrel mathord mathopen mathclose mathinner ensuremath boxed"
                    + " smash lefteqn shoveleft shoveright mathclap mathllap mathrlap");

    static final Set<String> TEXTS = words("text mbox hbox textrm textnormal textup textit textbf textsf emph");
    static final Set<String> ACCENTS =
            words("\\hat \\tilde \\bar \\check \\dot \\ddot \\dddot \\vec \\breve \\acute \\grave \\mathring"
                    + " \\underline \\utilde");
    static final String UPRIGHT = "\\mathrm";
    /** The commands that set an argument in a font, and after them those that switch to one. */
    static final Map<String, String> FONTS = table(
            "mathrm=\\mathrm operatorname=\\mathrm mathup=\\mathrm mathit= mathnormal= mathbf=\\mathbf"
                    + " bm=\\mathbf boldsymbol=\\mathbf pmb=\\mathbf mathcal=\\mathcal mathscr=\\mathscr mathbb=\\mathbb mathds=\\mathbb mathfrak=\\mathfrak mathsf=\\mathsf mathtt=\\mathtt");

    static final Map<String, String> FONT_SWITCHES =
            table("rm=\\mathrm it= bf=\\mathbf cal=\\mathcal sf=\\mathsf tt=\\mathtt");
    static final Map<String, String> INFIX_STACKS =
            table("over=\\frac choose=\\binom brack=\\brack brace=\\brace atop=\\atop");
    static final Map<String, String> MATRIX_FENCES =
            Map.of("pmatrix", "( )", "bmatrix", "[ ]", "vmatrix", "| |", "Vmatrix", "\\| \\|", "Bmatrix", "\\{ \\}");
    static final Map<String, String> CLOSING = table(
            "(=) [=] \\{=\\} \\lfloor=\\rfloor \\lceil=\\rceil \\langle=\\rangle \\lvert=\\rvert \\lVert=\\rVert");

    private static final Set<String> OTHER_LETTERS =
            words("ell hbar wp varepsilon varphi vartheta varrho varsigma varpi varkappa");
    private static final Map<String, String> SAME = table(
            "\\leq=\\le \\leqslant=\\le \\geq=\\ge \\geqslant=\\ge \\neq=\\ne \\lt=< \\gt=>"
                    + " \\ast=* \\lbrace=\\{ \\rbrace=\\} \\lbrack=[ \\rbrack=] \\vert=| \\mid=| \\Vert=\\| \\colon=: \\rightarrow=\\to \\longrightarrow=\\to →=\\to \\div=/ \\slash=/"
                    + " \\ldots=\\dots \\cdots=\\dots \\dotsc=\\dots \\dotsb=\\dots \\dotsm=\\dots \\dotso=\\dots \\hdots=\\dots \\vdots=\\dots \\ddots=\\dots"
                    + " \\widehat=\\hat \\widetilde=\\tilde \\overline=\\bar \\widebar=\\bar \\widecheck=\\check \\undertilde=\\utilde"
                    + " \\dfrac=\\frac \\tfrac=\\frac \\cfrac=\\frac \\nicefrac=\\frac \\dbinom=\\binom \\tbinom=\\binom \\centerdot=\\cdot \\cdotp=\\cdot"
                    + " \\coloneqq== \\eqqcolon== \\coloneq== \\triangleq== \\intercal=\\top \\imath=i \\jmath=j"
                    + " −=- ·=\\cdot ⋅=\\cdot ×=\\times ≤=\\le ≥=\\ge ≠=\\ne ∈=\\in …=\\dots ⋯=\\dots ∂=\\partial ∑=\\sum ∏=\\prod ∞=\\infty ′=' ’='");
    private static final Map<String, String> VARIANTS =
            table("varepsilon=ε varphi=φ vartheta=ϑ epsilon=ϵ phi=ϕ ell=ℓ hbar=ħ");
    private static final String GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";

    private static final Pattern ITALIC = Pattern.compile("[ℎ\\x{1D434}-\\x{1D467}\\x{1D6E2}-\\x{1D714}]");

    private Glyphs() {}

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }

    private static Map<String, String> table(String text) {
        return words(text).stream()
                .collect(Collectors.toUnmodifiableMap(
                        entry -> entry.substring(0, entry.indexOf('=')),
                        entry -> entry.substring(entry.indexOf('=') + 1)));
    }

    /** Returns the one spelling of what a character or a command prints. */
    static String spelling(TexToken token) {
        String text = ITALIC.matcher(token.text()).matches()
                ? Normalizer.normalize(token.text(), Normalizer.Form.NFKC)
                : token.text();
        String greek = token.isCommand() ? null : Greek.letter(text);
        String typed = greek != null ? "\\" + greek : token.isCommand() ? "\\" + text : text;
        return SAME.getOrDefault(typed, typed);
    }

    static boolean isLetter(String spelling) {
        String name = spelling.substring(1);
        return spelling.startsWith("\\")
                ? name.equals(Greek.letter(name)) || OTHER_LETTERS.contains(name)
                : Character.isLetter(spelling.codePointAt(0));
    }

    /** Returns the names that a {@code .tau} file may give a letter: {@code lambda} and {@code λ} for {@code \lambda}. */
    public static List<String> names(String letter) {
        if (!letter.startsWith("\\")) {
            return List.of(letter);
        } else if (letter.contains("{")) {
            return List.of();
        }
        String name = letter.substring(1);
        List<String> names = new ArrayList<>(List.of(name));
        GREEK.chars()
                .mapToObj(Character::toString)
                .filter(glyph -> name.equals(Greek.letter(glyph)))
                .forEach(names::add);
        if (VARIANTS.containsKey(name)) {
            names.add(VARIANTS.get(name));
        }
        return names;
    }
}
