package org.fairsplit.imports;

import java.util.List;
import java.util.Optional;
import org.fairsplit.formats.table.CellText;
import org.fairsplit.formats.text.Folding;

/** The ways in which a sheet says yes and no. */
final class YesOrNo {
    private static final List<String> YES =
            CellText.foldAll("yes, y, true, 1, sí, verdadero, oui, vrai, tak, prawda, نعم");
    private static final List<String> NO = CellText.foldAll("no, n, false, 0, falso, non, faux, nie, fałsz, لا");

    private YesOrNo() {}

    static Optional<Boolean> of(String cell) {
        String word = Folding.words(Columns.withoutZeroDecimal(cell));
        return YES.contains(word) || NO.contains(word) ? Optional.of(YES.contains(word)) : Optional.empty();
    }
}
