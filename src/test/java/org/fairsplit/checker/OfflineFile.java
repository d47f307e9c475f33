package org.fairsplit.checker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairsplit.testing.Browsers;
import org.fairsplit.testing.Client;

/** The downloaded checker, opened from the disk in a browser that has no network. */
record OfflineFile(Page page) implements AutoCloseable {
    static OfflineFile open(String language) throws IOException {
        Path file = Path.of("target", "fairsplit-checker-" + language + ".html");
        Files.write(
                file,
                new Client()
                        .get("/fairsplit-checker.html?lang=" + language)
                        .expect(200)
                        .response()
                        .asByteArray());
        Page page = Browsers.desktop();
        page.context().setOffline(true);
        page.navigate(file.toUri().toString());
        return new OfflineFile(page);
    }

    /** Presses the button on the site or in the file, and gives the outcome: passed, failed or error. */
    static String press(Page page) {
        page.locator("[data-part=start]").click();
        return outcome(page);
    }

    static String outcome(Page page) {
        return page.locator("#checker[data-state]:not([data-state=working])").getAttribute("data-state");
    }

    String choose(Published files) {
        choose("ballots", "ballots.pb", files.ballots());
        choose("result", "result.json", files.result());
        return press(page);
    }

    void choose(String field, String name, String content) {
        page.locator("#" + field).setInputFiles(new FilePayload(name, "text/plain", content.getBytes(UTF_8)));
    }

    /** Without the form, which is quicker: a line such as "money differs amount" for each fault, and none if it passes. */
    List<String> faults(Published files, String... more) {
        String lines = (String) page.evaluate("""
                async texts => {
                  const outcome = await checkResult(texts.flat().map(text => ({ name: 'file', bytes: new TextEncoder().encode(text) })));
                  const faults = outcome.checks.flatMap(({ name, faults }) => faults.map(fault => `${name} ${fault.reason} ${fault.key}`));
                  if (outcome.passed !== (faults.length === 0)) throw new Error('The verdict does not follow from the faults.');
                  return faults.join('\\n');
                }""", List.of(files.ballots(), files.result(), List.of(more)));
        return lines.lines().toList();
    }

    @Override
    public void close() {
        page.context().close();
    }
}
