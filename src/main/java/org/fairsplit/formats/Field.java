package org.fairsplit.formats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fairsplit.formats.text.Folding;

/**
 * A column that an import wants.
 *
 * @param key names it in a form or a script; it is also a heading that matches
 * @param headings what people call it, the surest first; case, accents and punctuation do not matter
 */
public record Field(String key, boolean required, List<String> headings) {
    public static final Field PROJECT_ID = of(
            "id",
            "project id, project number, project no, project code, number, no, nr, #, code, ref, reference, identifier,"
                    + " proposal id, proposal number, project ref, project reference, reference number, ref no, item no,"
                    + " número, código, identificador, n°, nº, numéro, référence, identifiant, numer, numer projektu,"
                    + " nr projektu, kod, identyfikator, lp, l.p., رقم المشروع, الرقم, رقم, المعرف, الرمز");
    public static final Field PROJECT_NAME = of(
            "name",
            "project name, title, project title, project, proposal, name of project, name of the project, proposal name,"
                    + " proposal title, idea, scheme, scheme name, initiative, projects, proposals, nombre, nombre del proyecto, título, proyecto,"
                    + " propuesta, nom, nom du projet, titre, intitulé, projet, nazwa, nazwa projektu, nazwa zadania,"
                    + " tytuł, tytuł projektu, projekt, zadanie, اسم المشروع, الاسم, اسم, عنوان المشروع, المشروع");
    public static final Field COST = of(
            "cost",
            "project cost, total cost, estimated cost, costs, price, amount,"
                    + " budget amount, amount requested, requested amount, funding requested, requested, estimate, cost estimate,"
                    + " estimated budget, project budget, net cost, gross cost, koszt netto, koszt brutto, koszt całkowity,"
                    + " coût ht, coût ttc, montant ht, montant ttc, coste, costo, coste estimado, importe,"
                    + " monto, precio, coût, coût estimé, coût total, montant, prix, koszt, koszt projektu, szacunkowy"
                    + " koszt, kwota, wartość, التكلفة, تكلفة, الكلفة, المبلغ, السعر, budget, presupuesto, budżet, الميزانية");
    /** The least that a project can use. */
    public static final Field MINIMUM = of(
            "minimum",
            "min, minimum amount, minimum cost, minimum funding, minimum budget, min amount, min cost, smallest useful amount,"
                    + " mínimo, importe mínimo, coste mínimo, montant minimum, montant minimal, coût minimum, kwota minimalna,"
                    + " minimalna kwota, koszt minimalny, الحد الأدنى");

    public static final Field LATITUDE = of("latitude", "lat, latitud, szerokość geograficzna, خط العرض");
    public static final Field LONGITUDE = of("longitude", "lon, lng, long, longitud, długość geograficzna, خط الطول");
    /** Latitude and longitude in one cell. */
    public static final Field COORDINATES = of(
            "coordinates",
            "coords, gps, lat long, lat lon, lat lng, latitude longitude, lon lat, long lat, lng lat, longitude latitude, coordenadas, coordonnées, współrzędne, الإحداثيات");

    public static final Field DESCRIPTION = of(
            "description",
            "project description, short description, summary, details, descripción, resumen, descriptif, résumé, opis, opis projektu, الوصف, وصف, وصف المشروع");
    public static final Field CATEGORY = of(
            "category",
            "category name, theme, topic, type, categoría, tema, catégorie, thème, thématique, kategoria, الفئة, التصنيف, فئة");
    public static final Field PLACE = of(
            "place",
            "location, address, site, lugar, ubicación, dirección, lieu, localisation, adresse, miejsce, lokalizacja, adres, الموقع, المكان");
    /** The budget that a project or a voter belongs to. */
    public static final Field DISTRICT = of(
            "district",
            "ward, neighbourhood, neighborhood, borough, area, ward name, district name, electoral ward, parish, scope, scope name,"
                    + " scope of operation, distrito, barrio, quartier, arrondissement, secteur,"
                    + " dzielnica, osiedle, okręg, الحي, المنطقة, الدائرة, budget, presupuesto, budżet, الميزانية");

    public static final Field VOTER_ID = of(
            "voter_id",
            "voter number, id, identifier, member id, member number, student id, reference, number, no, nr,"
                    + " elector number, elector no, elector id, electoral number, electoral roll number, roll number, poll number,"
                    + " voter no, member no, membership number, membership no, student number, resident id, resident number,"
                    + " registration number, card number, employee id, employee number, staff number, id number,"
                    + " número de elector, número de socio, numéro d'adhérent, n° d'électeur, numer wyborcy, numer członkowski,"
                    + " identificador, dni, número, identifiant, numéro, numéro d'électeur, identyfikator, pesel, numer,"
                    + " رقم الناخب, رقم الهوية, المعرف, الرقم");
    public static final Field VOTER_NAME = of(
            "name",
            "full name, voter name, voter, elector name, member name, nombre completo, nombre y apellidos, nombre, nom complet, nom et prénom,"
                    + " nom, imię i nazwisko, nazwisko i imię, الاسم الكامل, الاسم, اسم الناخب");
    public static final Field FIRST_NAME =
            of("first_name", "given name, forename, forenames, first names, nombre de pila, prénom, imię, الاسم الأول");
    public static final Field LAST_NAME =
            of("last_name", "surname, family name, apellidos, apellido, nom de famille, nazwisko, اسم العائلة, اللقب");
    public static final Field EMAIL = of(
            "email",
            "e-mail, email address, e-mail address, mail, correo, correo electrónico, courriel, adresse e-mail,"
                    + " adresse mail, adresse électronique, adres e-mail, adres email, البريد الإلكتروني, البريد");
    public static final Field LANGUAGE = of("language", "lang, locale, idioma, lengua, langue, język, اللغة");

    public Field {
        headings = List.copyOf(headings);
    }

    /** An optional field, with its headings separated by commas. */
    public static Field of(String key, String headings) {
        return new Field(
                key,
                false,
                Arrays.stream(headings.split(",")).map(String::strip).toList());
    }

    /** Whether a longer heading holds one of these, as "Council district" holds "district". */
    public boolean isMentionedIn(String heading) {
        String words = " " + Folding.words(heading) + " ";
        return Stream.concat(Stream.of(key), headings.stream())
                .map(Folding::words)
                .anyMatch(known -> !known.isEmpty() && words.contains(" " + known + " "));
    }

    public Field asRequired() {
        return new Field(key, true, headings);
    }
}
