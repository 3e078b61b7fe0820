package org.taucheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.taucheck.cli.io.Console;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class ReportsTest {
    private static final String AWKWARD = "a<b>&\"'.tau";

    @TempDir
    Path folder;

    private Path awkwardFile() throws IOException {
        return Files.writeString(folder.resolve(AWKWARD), """
                # </pre><script>alert(1)</script> ]]> \u0001
                random a(n)
                claim good: a(n)*a(n+1) = a(n+1)*a(n) for n in 0..2
                claim bad_one: a(n) = a(n) + sum(1 for i in 0..n if i<n and i>0) for n in 0..3
                refute known: a(0) = 0
                """);
    }

    @Test
    void junitXmlCountsWhatIsNotAsStatedAndKeepsNames() throws Exception {
        Path xml = folder.resolve("out.xml");
        Path file = awkwardFile();
        assertThat(Run.of("check", file, "--junit", xml).exit()).isEqualTo(1);
        Document document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml.toFile());
        Element suite = (Element) document.getElementsByTagName("testsuite").item(0);
        assertThat(List.of(suite.getAttribute("name"), suite.getAttribute("tests"), suite.getAttribute("failures")))
                .containsExactly(file.toString(), "3", "1");
        assertThat(document.getElementsByTagName("failure").item(0).getTextContent())
                .contains("all n >= 2", "i<n and i>0");
    }

    @Test
    void jsonKeepsNames() throws IOException {
        Path file = awkwardFile();
        assertThat(Json.flattened(Run.of("check", file, "--json").out()))
                .containsEntry("/claims/1/file", "\"" + file + "\"");
    }

    @Test
    void theWebPageIsSelfContainedAndKeepsTextAsText() throws IOException {
        Path page = folder.resolve("out.html");
        Run.of("check", awkwardFile(), "--html", page, "--seed", 77);
        String html = Files.readString(page);
        String body = html.substring(html.indexOf("<body>"));
        assertThat(body)
                .contains(
                        "1 of 3 not as stated",
                        "a&lt;b&gt;&amp;&quot;&#39;.tau",
                        "Counterexample at n = 2",
                        "--seed 77",
                        "<svg",
                        "class=\"fails\"")
                .doesNotContain("<script>alert", "a<b>", "\u0001");
        assertThat(html.replaceAll("(?s)<script>.*?</script>", ""))
                .doesNotContainPattern("<(script|link|img)[^>]* (src|href)=|url\\((fonts|http)");
    }

    @Test
    void aReportNeverReplacesAnInputAndABadRunReplacesTheOldOne() throws IOException {
        Path input = Files.writeString(folder.resolve("claims.txt"), "claim c: 1 = 1");
        Path link = Files.createSymbolicLink(folder.resolve("link.html"), input);
        assertThat(Run.of("check", input, "--html", link).err()).contains("this is an input");
        assertThat(Run.of("check", input, "--junit", folder.resolve("other.tau"))
                        .exit())
                .isEqualTo(2);
        assertThat(input).hasContent("claim c: 1 = 1");
        Path old = Files.writeString(folder.resolve("old.html"), "old");
        Files.writeString(input, "claim c: [1] = 1");
        assertThat(Run.of("check", input, "--html", old).exit()).isEqualTo(2);
        assertThat(old).content().contains("1 of 1 refused");
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void watchingFollowsSavesOfIncludedFilesAndSurvivesErrors() throws Exception {
        Path library = Files.writeString(folder.resolve("library.tau"), "x = 1");
        Path file = Files.writeString(folder.resolve("main.tau"), "include \"library.tau\"\nclaim c: x = 1");
        BlockingQueue<String> rounds = new LinkedBlockingQueue<>();
        StringWriter text = new StringWriter() {
            @Override
            public void flush() {
                if (toString().contains("Watching")) {
                    rounds.add(toString());
                    getBuffer().setLength(0);
                }
            }
        };
        PrintWriter both = new PrintWriter(text);
        Thread watcher = new Thread(() -> Main.run(
                new Console(InputStream.nullInputStream(), both, both, false, false),
                "check",
                file.toString(),
                "--watch"));
        watcher.start();
        try {
            assertThat(rounds.poll(2, TimeUnit.MINUTES)).contains("holds");
            Files.writeString(library, "x = (");
            assertThat(rounds.poll(2, TimeUnit.MINUTES)).contains("library.tau:1:");
            Files.writeString(library, "x = 2");
            assertThat(rounds.poll(2, TimeUnit.MINUTES)).contains("fails");
        } finally {
            watcher.interrupt();
            watcher.join();
        }
    }
}
