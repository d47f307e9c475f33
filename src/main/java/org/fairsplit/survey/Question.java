package org.fairsplit.survey;

import java.util.List;
import org.fairsplit.language.LocalText;

/** A multiple-choice question of the organiser's. */
public record Question(LocalText text, List<LocalText> answers) {}
