package org.fairsplit.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.fairsplit.access.Role;
import org.fairsplit.election.Election;
import org.fairsplit.paper.PaperBatches;
import org.fairsplit.platform.Sql;
import org.fairsplit.tally.Message;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.fairsplit.voters.Erasure;
import org.fairsplit.voters.Roll;
import org.fairsplit.web.Refusal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** How long an upload lives, who reaches it, and what is refused at the door. */
@QuarkusTest
class UploadsTest {
    private static final String PEOPLE = "id,name\n1,Ann\n2,Bo";

    @Inject
    Fixtures fixtures;

    @Inject
    Uploads uploads;

    @Inject
    Erasure erasure;

    @Inject
    PaperBatches batches;

    @Inject
    Roll roll;

    @Inject
    Sql sql;

    private Clerk clerk;

    @BeforeEach
    void signIn() {
        clerk = new Clerk(fixtures.signedIn(fixtures.organiser()));
    }

    @Test
    void onlyItsUploaderReachesItAndOnlyInItsElection() {
        Election election = fixtures.draft();
        String path = clerk.paste(Clerk.roll(election), PEOPLE).page.path();
        Client colleague = fixtures.signedIn(fixtures.member(election, Role.ORGANISER));
        assertThat(clerk.client
                        .get(Clerk.roll(election))
                        .html()
                        .select("#waiting a")
                        .eachAttr("href"))
                .containsExactly(path);
        assertThat(colleague.get(Clerk.roll(election)).text("#waiting")).isEmpty();
        colleague.get(path).expect(404);
        colleague.post(path, "run", 0, "import", true).expect(404);
        clerk.client
                .get(path.replace(election.staffPath(), fixtures.draft().staffPath()))
                .expect(404);
        assertThat(roll.size(election.id()).voters()).isZero();
    }

    @Test
    void itIsDeletedWhenImportedDiscardedOldErasedOrInTheBox() {
        Election election = fixtures.open(fixtures.draft("takesPaper", true));
        clerk.paste(Clerk.roll(election), PEOPLE);
        assertThat(holdsData(election)).isTrue();
        clerk.confirm();
        assertThat(holdsData(election)).isFalse();

        clerk.client
                .post(clerk.paste(Clerk.roll(election), PEOPLE).page.path() + "/discard")
                .expect(200);
        assertThat(holdsData(election)).isFalse();

        String old = clerk.paste(Clerk.roll(election), PEOPLE).page.path();
        sql.update("update upload set touched_at = now() - interval '61 minutes' where election_id = ?", election.id());
        uploads.sweep();
        assertThat(clerk.client.get(old).expect(404).text()).contains("deleted after an hour");

        clerk.paste(Clerk.roll(election), PEOPLE);
        erasure.erase("test", fixtures.close(election).id());
        assertThat(holdsData(election)).isFalse();

        clerk.paste(Clerk.paper(election), "Choice 1\n1");
        assertThat(holdsData(election)).isTrue();
        batches.complete(fixtures.organiser(), election.id(), Fixtures.form());
        assertThat(holdsData(election)).isFalse();
    }

    @Test
    void aRunWhoseNodeFellSilentIsGivenUpAndCannotCommit() {
        Election election = fixtures.draft();
        String path = clerk.paste(Clerk.roll(election), PEOPLE).page.path();
        long id = sql.number(
                "update upload set state = 'IMPORTING', touched_at = now() - interval '1 minute' where election_id = ? returning id",
                election.id());
        Upload lost = uploads.find(fixtures.organiser(), election.id(), id).orElseThrow();
        uploads.sweep();
        assertThatThrownBy(() ->
                        QuarkusTransaction.requiringNew().run(() -> uploads.imported(lost, Message.verbatim("Done"))))
                .isInstanceOf(Refusal.class);
        clerk.page = clerk.client.get(path);
        assertThat(clerk.page.text()).contains("Nothing of it was imported");
        assertThat(clerk.update("run", lost.run()).confirm().notice()).contains("2 new");
    }

    @Test
    void aLongImportShowsProgressAndCanBeDiscarded() throws Exception {
        Election election = fixtures.draft();
        String path = clerk.paste(Clerk.roll(election), PEOPLE).page.path();
        // The import waits for the roll's lock for as long as this transaction holds it.
        QuarkusTransaction.requiringNew().run(() -> {
            roll.holdBeforeClose(election.id());
            assertThat(clerk.client.post(path, "run", 0, "import", true).text("h1"))
                    .isEqualTo("Importing your file");
            assertThat(clerk.client.post(path, "run", 0, "import", true).text("#progress"))
                    .isNotEmpty();
            assertThat(clerk.client.post(path + "/discard").text()).contains("Nothing of it was imported");
        });
        QuarkusTransaction.requiringNew().run(() -> roll.holdBeforeClose(election.id()));
        assertThat(roll.size(election.id()).voters()).isZero();
    }

    @Test
    void aPreviewIsStoredAsMessagesAndWordedWhenItIsShown() {
        Election election = fixtures.draft();
        String path =
                clerk.paste(Clerk.town(election), "name;cost\nBridge;5000").page.path();

        sql.update(
                "update upload set preview = replace(preview, 'importProjects.name', 'importProjects.place') where election_id = ?",
                election.id());

        Client.Answer page = clerk.client.get(path).expect(200);
        assertThat(page.text("thead")).isEqualTo("Row Place Cost Effect");
        assertThat(page.text("thead .number")).isEqualTo("Cost");
    }

    @Test
    void whatAnEarlierReleaseStoredStillOpens() {
        Election election = fixtures.draft();
        String path = clerk.paste(Clerk.roll(election), PEOPLE).page.path();
        sql.update("update upload set preview = ? where election_id = ?", """
    {"open": null, "headerRow": 1, "headings": [{"value": "0", "label": "id"}],
     "answered": [{"field": "sheet", "text": "Which sheet?", "cause": "There are two.",
                   "choices": [{"value": "1", "label": "The first", "sample": "id, name"}]}],
     "matches": [{"field": "column.voter_id", "label": "Number", "column": 0}],
     "table": {"columns": ["Number"], "lines": [{"row": 2, "cells": ["1"], "effect": "New"}]},
     "counts": {"added": 2, "changed": 0, "unchanged": 0}, "notes": ["A note."], "errors": [], "twin": "",
     "problems": ["Row 3: Bo may be Ann in row 2. Are they different people?"]}""", election.id());

        clerk.page = clerk.client.get(path).expect(200);

        assertThat(clerk.page.text("main"))
                .contains("Row 3: Bo may be Ann", "People who look alike", "A note.", "2 1 New", "Which sheet?");
        assertThat(clerk.update().confirm().notice()).contains("2 new");
    }

    @Test
    void aFileOfSeveralChunksComesBackWhole() throws IOException {
        Election election = fixtures.draft();
        Path file = Files.createTempFile("roll", ".csv");
        Files.write(
                file,
                IntStream.rangeClosed(0, 25_000)
                        .mapToObj(row -> row == 0
                                ? "id;name;email"
                                : row + ";Made-up Person " + row + ";person" + row + "@example.org")
                        .toList());
        assertThat(Files.size(file)).isGreaterThan(1 << 20);
        assertThat(clerk.send(Clerk.roll(election), file).confirm().notice()).contains("25,000 new");
        Files.delete(file);
    }

    @Test
    void strangersAndOversizedFilesAreAnsweredBeforeTheBodyIsSent() throws IOException {
        String path = Clerk.roll(fixtures.draft());
        assertThat(answerToHeadersAlone(path, "", 100 << 20, "\r\n\r\n")).contains("303", "/staff/sign-in");
        String session = "Cookie: staff=" + clerk.client.cookie("staff").orElseThrow() + "\r\n";
        assertThat(answerToHeadersAlone(path, session, 600 << 20, "</html>")).contains("413", "more than 512 MB");
    }

    @Test
    void nothingOrTooMuchGetsAClearPage() {
        String path = Clerk.roll(fixtures.draft());
        assertThat(clerk.client.post(path).expect(422).error("file")).contains("Choose a file");
        assertThat(clerk.client
                        .post(path, "cells", "a".repeat(5 << 20))
                        .expect(413)
                        .text())
                .contains("too large");
    }

    private static String answerToHeadersAlone(String path, String headers, int length, String end) throws IOException {
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port)) {
            socket.setSoTimeout(20_000);
            socket.getOutputStream()
                    .write(("POST " + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\n" + headers
                                    + "Content-Type: multipart/form-data; boundary=x\r\nContent-Length: " + length
                                    + "\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            var answer = new StringBuilder();
            for (int next;
                    answer.indexOf(end) < 0 && (next = socket.getInputStream().read()) >= 0; ) {
                answer.append((char) next);
            }
            return answer.toString();
        }
    }

    private boolean holdsData(Election election) {
        return sql.exists(
                "select from upload left join upload_chunk on upload_id = id where election_id = ? and (content is not null or preview is not null)",
                election.id());
    }
}
