package org.fairsplit.imports.pictures;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairsplit.access.Allow;
import org.fairsplit.access.Audience;
import org.fairsplit.access.CurrentStaff;
import org.fairsplit.election.Election;
import org.fairsplit.election.Elections;
import org.fairsplit.election.Pictures;
import org.fairsplit.election.Project;
import org.fairsplit.formats.Limits;
import org.fairsplit.images.Images;
import org.fairsplit.imports.Preview;
import org.fairsplit.imports.projects.ProjectPlan;
import org.fairsplit.language.Words;
import org.fairsplit.tally.Message;
import org.fairsplit.web.Form;
import org.fairsplit.web.Refusal;
import org.fairsplit.web.Responses;
import org.fairsplit.web.Visit;
import org.jboss.resteasy.reactive.RestPath;

/** The upload of many pictures, and its preview. The preview's form carries the stored pictures' ids. */
@Path("/staff/elections/{electionId}/pictures")
public class PicturesResource {
    /** One picture of the preview. Its fields are in the form, under names that end in its index. */
    public record Offered(int index, String pictureId, String fileName, boolean replaces) {}

    @CheckedTemplate(basePath = "imports", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
    static class Templates {
        static native TemplateInstance pictures(
                Election election, List<Project> lacking, int most, int mostMegabytes, long allMegabytes, Form form);

        static native TemplateInstance picturesPreview(
                Election election,
                List<Offered> offered,
                long matched,
                List<Preview.Option> projects,
                List<Message> skipped,
                Form form);
    }

    private static final String LEAVE_OUT = "none";
    private static final String BASIS = "basis";

    @Inject
    Visit visit;

    @Inject
    CurrentStaff staff;

    @Inject
    Elections elections;

    @Inject
    Pictures pictures;

    @Inject
    ProjectPictures assigning;

    @GET
    @Allow(Audience.ORGANISERS)
    public Response show(@RestPath long electionId) {
        return Responses.page(start(election(electionId), new Form()));
    }

    @POST
    @Allow(Audience.ORGANISERS)
    public Response upload(@RestPath long electionId) throws IOException {
        Election election = election(electionId);
        Form sent = visit.form();
        var form = new Form();
        var files = new PictureFiles(new ArchiveCodePage(election));
        var names = new PictureNames(election.projects());
        try {
            files.read(sent.uploads("files"), (name, file) -> {
                String id = pictures.storePhoto(file);
                int index = count(form);
                Optional<Project> project = names.projectOf(name);
                form.set("picture." + index, id)
                        .set("name." + index, name)
                        .set(
                                "project." + index,
                                project.map(found -> String.valueOf(found.number()))
                                        .orElse(LEAVE_OUT))
                        .set(
                                "alt." + index,
                                project.map(found ->
                                                found.wording().pictureAlt().main())
                                        .orElse(""));
            });
        } catch (Refusal refusal) {
            sent.validation().reject("files", refusal.reason());
        }
        if (count(form) == 0) {
            sent.reject(
                    "files",
                    files.skipped().isEmpty()
                            ? Words.say("importPictures.nothingSent")
                            : files.skipped().stream().map(Words::say).collect(Collectors.joining("\n")));
            return Responses.page(422, start(election, sent));
        }
        return Responses.page(preview(election, form, files.skipped()));
    }

    @POST
    @Path("save")
    @Allow(Audience.ORGANISERS)
    public Response save(@RestPath long electionId) {
        Election election = election(electionId);
        Form form = visit.form();
        List<ProjectPictures.Assignment> chosen = IntStream.range(0, count(form))
                .filter(index -> !form.value("project." + index).equals(LEAVE_OUT))
                .mapToObj(index -> new ProjectPictures.Assignment(
                        index,
                        form.value("picture." + index),
                        Objects.requireNonNullElse(form.sentNumber("project." + index), 0),
                        form.value("alt." + index)))
                .toList();
        return Responses.submit(
                () -> {
                    assigning.assign(staff.person(), electionId, form.sent(BASIS), chosen, form.validation());
                    visit.notice(Words.say("importPictures.saved", chosen.size()));
                    return Responses.redirect(election.staffPath() + "/budgets");
                },
                () -> preview(election(electionId), form, List.of()));
    }

    private Election election(long id) {
        return ProjectPictures.requireDraft(elections.byId(id));
    }

    private static int count(Form form) {
        return (int) IntStream.range(0, PictureFiles.MOST)
                .takeWhile(index -> form.value("picture." + index).matches("[0-9a-f]{64}"))
                .count();
    }

    private static TemplateInstance start(Election election, Form form) {
        return Templates.pictures(
                election,
                election.projects().stream()
                        .filter(project -> project.pictureId() == null)
                        .toList(),
                PictureFiles.MOST,
                Images.MOST_MEGABYTES,
                Limits.BYTES >> 20,
                form);
    }

    private static TemplateInstance preview(Election election, Form form, List<Message> skipped) {
        Set<String> pictured = election.projects().stream()
                .filter(project -> project.pictureId() != null)
                .map(project -> String.valueOf(project.number()))
                .collect(Collectors.toSet());
        // Those that need a decision come first.
        List<Offered> offered = IntStream.range(0, count(form))
                .mapToObj(index -> new Offered(
                        index,
                        form.value("picture." + index),
                        form.value("name." + index),
                        pictured.contains(form.value("project." + index))))
                .sorted(Comparator.comparing(
                        picture -> !form.value("project." + picture.index()).equals(LEAVE_OUT)))
                .toList();
        List<Preview.Option> projects = Stream.concat(
                        Stream.of(new Preview.Option(LEAVE_OUT, Words.say("importPictures.leaveOut"))),
                        election.projects().stream()
                                .map(project -> new Preview.Option(
                                        String.valueOf(project.number()),
                                        project.name().main() + " (" + project.reference() + ")")))
                .toList();
        long matched = offered.stream()
                .filter(picture -> !form.value("project." + picture.index()).equals(LEAVE_OUT))
                .count();
        return Templates.picturesPreview(
                election, offered, matched, projects, skipped, form.set(BASIS, ProjectPlan.basisOf(election)));
    }
}
