package org.fairsplit.imports;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fairsplit.election.Election;
import org.fairsplit.testing.Client;

/** Goes through the import pages as a browser without JavaScript would. */
final class Clerk {
    final Client client;
    Client.Answer page;

    Clerk(Client client) {
        this.client = client;
    }

    static String projects(Election election) {
        return election.staffPath() + "/budgets/" + election.budgets().get(0).id() + "/import";
    }

    static String town(Election election) {
        return election.staffPath() + "/import";
    }

    static String roll(Election election) {
        return election.staffPath() + "/voters/import";
    }

    static String paper(Election election) {
        return election.staffPath() + "/paper/" + election.budgets().get(0).id() + "/import";
    }

    Clerk paste(String path, String cells) {
        return arrive(client.post(path, "cells", cells));
    }

    Clerk send(String path, Path file) {
        return arrive(client.post(path, "file", file));
    }

    /** Sends the page's form as it stands, but for these fields. */
    Clerk update(Object... changes) {
        List<Object> fields = new ArrayList<>();
        page.html()
                .selectFirst("main")
                .select("form")
                .forms()
                .get(0)
                .formData()
                .forEach(field -> fields.addAll(List.of(field.key(), field.value())));
        fields.addAll(List.of(changes));
        return arrive(client.post(page.path(), fields.toArray()));
    }

    Clerk confirm(Object... changes) {
        return update(
                Stream.concat(Stream.of("import", true), Stream.of(changes)).toArray());
    }

    /** The name of the field that asks where a ward's projects go, or for its amount. */
    String field(String labelStart) {
        return page.html().select("label").stream()
                .filter(label -> label.text().startsWith(labelStart))
                .findFirst()
                .orElseThrow()
                .attr("for");
    }

    /** Chooses the option with this text for a ward. */
    Clerk place(String ward, String option) {
        String field = field(ward.isEmpty() ? "Where do these" : "Where do the projects of " + ward + " go");
        return update(
                field,
                page.html()
                        .getElementById(field)
                        .select("option:contains(" + option + ")")
                        .val());
    }

    /** The text of the question that stopped the reading, with its choices; empty if there is none. */
    String question() {
        return page.text("h1").startsWith("One question") ? page.text("main fieldset") : "";
    }

    /** Chooses the answer whose label has this text. */
    Clerk answer(String label) {
        var radio = page.html().select("label.option").stream()
                .filter(option -> option.text().contains(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No answer “" + label + "” in: " + page.text("main")))
                .selectFirst("input");
        return update(radio.attr("name"), radio.val());
    }

    String notice() {
        return page.text(".notice.success");
    }

    List<String> problems() {
        return page.html().select("#problems li").eachText();
    }

    List<String> rows() {
        return page.html().select("tbody tr").eachText();
    }

    private Clerk arrive(Client.Answer answer) {
        page = answer.expect(200);
        org.awaitility.Awaitility.await()
                .pollDelay(Duration.ZERO)
                .atMost(Duration.ofMinutes(1))
                .until(() -> {
                    page = page.text("#progress").isEmpty() ? page : client.get(page.path());
                    return page.text("#progress").isEmpty();
                });
        return this;
    }
}
