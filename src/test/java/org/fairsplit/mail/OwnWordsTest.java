package org.fairsplit.mail;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.fairsplit.election.Election;
import org.fairsplit.language.LocalText;
import org.fairsplit.testing.Client;
import org.fairsplit.testing.Fixtures;
import org.junit.jupiter.api.Test;

@QuarkusTest
class OwnWordsTest {
    @Inject
    Fixtures fixtures;

    @Inject
    MailFixtures mail;

    @Inject
    OwnWords words;

    @Test
    void wordsAreSavedReplacedAndLeftAloneByAFormThatIsRefused() {
        Election election = mail.enrol(mail.draft(), "ada");
        Client organiser = fixtures.signedIn(fixtures.organiser());
        String path = election.staffPath() + "/mail/words";

        organiser.post(path, "invitation", "Come", "result", "Thanks").expect(200);
        organiser.post(path, "invitation", "Do come").expect(200);
        organiser.post(path, "invitation", "Lost", "reminder", "x".repeat(2001)).expect(422);

        assertThat(words.of(election.id(), MailKind.RESEND)).isEqualTo(LocalText.of("Do come"));
        assertThat(organiser.get(path).text("#result")).isEqualTo("Thanks");
        assertThat(organiser.get(election.staffPath() + "/mail/result").text()).contains("once it is published");
    }
}
