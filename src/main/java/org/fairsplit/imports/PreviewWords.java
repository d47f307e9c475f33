package org.fairsplit.imports;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fairsplit.formats.AmbiguityException.Choice;
import org.fairsplit.language.Words;
import org.fairsplit.web.Form;

/** Words a stored preview for its reader. The check that made it ran in the background, where there was none. */
final class PreviewWords {
    private static final Set<String> AMOUNTS = Set.of("importProjects.cost", "importProjects.minimum");

    private PreviewWords() {}

    static Preview of(Preview stored) {
        Preview.Question open = stored.open();
        Preview.Table table = stored.table();
        return new Preview(
                open == null ? null : question(open),
                each(stored.answered(), PreviewWords::question),
                stored.headerRow(),
                each(stored.headings(), PreviewWords::option),
                each(
                        stored.matches(),
                        match -> new Preview.Match(match.field(), say(match.label()), match.column(), match.rare())),
                table == null
                        ? null
                        : new Preview.Table(
                                each(table.columns(), PreviewWords::say), each(table.lines(), PreviewWords::line)),
                stored.counts(),
                each(stored.problems(), PreviewWords::say),
                each(stored.notes(), PreviewWords::say),
                each(stored.errors(), PreviewWords::error),
                stored.twin(),
                each(stored.wards(), PreviewWords::ward),
                stored.basis());
    }

    /** The places in its table of the columns that hold money. */
    static List<Integer> amountColumns(Preview stored) {
        Preview.Table table = stored.table();
        List<String> columns = table == null ? List.of() : table.columns();
        return IntStream.range(0, columns.size())
                .filter(column ->
                        AMOUNTS.contains(Words.fromStored(columns.get(column)).key()))
                .boxed()
                .toList();
    }

    private static Preview.Question question(Preview.Question stored) {
        return new Preview.Question(
                stored.field(),
                say(stored.text()),
                say(stored.cause()),
                each(
                        stored.choices(),
                        choice -> new Choice(choice.value(), say(choice.label()), say(choice.sample()))));
    }

    private static Preview.Ward ward(Preview.Ward stored) {
        Preview.WardQuestion question = stored.question();
        return new Preview.Ward(
                stored.name(),
                say(stored.summary()),
                question == null ? null : wardQuestion(question),
                each(stored.lines(), PreviewWords::line),
                stored.rows());
    }

    private static Preview.WardQuestion wardQuestion(Preview.WardQuestion stored) {
        Form.Problem error = stored.error();
        return new Preview.WardQuestion(
                stored.field(),
                stored.amountField(),
                each(stored.options(), PreviewWords::option),
                stored.lookAlike(),
                stored.settled(),
                error == null ? null : error(error));
    }

    private static Preview.Option option(Preview.Option stored) {
        return new Preview.Option(stored.value(), say(stored.label()));
    }

    private static Preview.Line line(Preview.Line stored) {
        return new Preview.Line(stored.row(), each(stored.cells(), PreviewWords::say), say(stored.effect()));
    }

    private static Form.Problem error(Form.Problem stored) {
        return new Form.Problem(stored.field(), say(stored.message()));
    }

    private static String say(String stored) {
        return Words.say(Words.fromStored(stored));
    }

    private static <T> List<T> each(List<T> stored, UnaryOperator<T> wording) {
        return stored.stream().map(wording).toList();
    }
}
