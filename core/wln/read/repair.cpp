#include "wln/read/repair.h"

#include "molecule/formula.h"
#include "molecule/synonymy.h"
#include "wln/read/cursor.h"
#include "wln/read/repair_rules.h"
#include "wln/read/typography.h"

#include <algorithm>

namespace locant::wln {
namespace {

/// Each trial costs its characters and atoms, and a little more.
constexpr int repairBudget = 400'000;
constexpr int costOfTrial = 200;
/// Bounds the recursion.
constexpr int mostRepairs = 200;

bool isPadded(const EditedText& text) {
    return text.text().find(" & ") != std::string::npos;
}

/// Mends one fault after another, depth first, trying the repairs of each in order of rank.
class RepairSearch {
public:
    explicit RepairSearch(Purpose purpose) : purpose_(purpose) {}

    std::optional<Outcome> mend(const EditedText& text, Span fault, int depth = 0) {
        for (Rank& rank : depth < mostRepairs ? repairsFor(text, fault) : std::vector<Rank>()) {
            std::optional<Outcome> best;
            for (EditedText& candidate : rank) {
                keepIfAlike(best, follow(std::move(candidate), text, fault, depth));
            }
            if (best) {
                return best;
            }
        }
        return std::nullopt;
    }

    /// Two repairs of equal rank that gave different structures, or a search that was cut short.
    const std::optional<std::string>& ambiguity() const { return ambiguity_; }
    /// The fault that was left after the most repairs, placed in the original text.
    const std::optional<Problem>& furthestFault() const { return furthestFault_; }

private:
    std::optional<Outcome> follow(EditedText text, const EditedText& before, Span faultBefore,
                                  int depth) {
        if (ambiguity_) {
            return std::nullopt;
        }
        Attempt attempt = readStrictly(text.text(), purpose_);
        spent_ += costOfTrial + text.size() + attempt.draft.molecule.atomCount();
        if (spent_ > repairBudget) {
            ambiguity_ = "the text is too damaged to repair";
            return std::nullopt;
        }
        if (!attempt.fault) {
            return Outcome{std::move(attempt), std::move(text)};
        }
        if (!attempt.fault->place) {
            return std::nullopt;
        }
        const Span fault = *attempt.fault->place;
        const Span origin = text.originOf(fault);
        const Span former = before.originOf(faultBefore);
        const bool faultMovedOn = origin.end > former.end || origin.begin > former.begin + 1;
        const bool paddingWent = isPadded(before) && text.size() < before.size();
        if (!faultMovedOn && !paddingWent) {
            return std::nullopt;
        }
        if (!furthestFault_ || origin.begin > furthestFault_->place->begin) {
            furthestFault_ = {attempt.fault->cause, origin};
        }
        return mend(text, fault, depth + 1);
    }

    void keepIfAlike(std::optional<Outcome>& best, std::optional<Outcome> rival) {
        if (!best) {
            best = std::move(rival);
        } else if (rival &&
                   !sameConstitution(best->attempt.draft.molecule, rival->attempt.draft.molecule)) {
            ambiguity_ = "the damaged text could be \"" + best->repaired->text() + "\" or \"" +
                         rival->repaired->text() + '"';
        }
    }

    Purpose purpose_;
    int spent_ = 0;
    std::optional<std::string> ambiguity_;
    std::optional<Problem> furthestFault_;
};

Outcome refusal(Problem problem) {
    Outcome outcome;
    outcome.attempt.fault = std::move(problem);
    return outcome;
}

Outcome repair(std::string_view original, Attempt strict, Purpose purpose) {
    EditedText text(original);
    undoTypography(text);
    if (text.text().empty()) {
        return refusal({"there is no notation", Span{}});
    }
    if (looksLikeProse(text.text())) {
        return refusal({"this looks like a name or other text, not like WLN",
                        text.originOf({0, startOfNote(text.text())})});
    }
    Attempt attempt =
        text.repairs().empty() ? std::move(strict) : readStrictly(text.text(), purpose);
    if (!attempt.fault) {
        return {std::move(attempt), std::move(text)};
    }
    RepairSearch search(purpose);
    const Span fault = attempt.fault->place.value_or(Span{});
    std::optional<Outcome> mended = search.mend(text, fault);
    if (search.ambiguity()) {
        return refusal({*search.ambiguity(), text.originOf(fault)});
    }
    if (mended) {
        return std::move(*mended);
    }
    referToOriginal(attempt, text);
    if (search.furthestFault() && isPadded(text)) {
        attempt.fault = search.furthestFault();
    }
    return {std::move(attempt)};
}

/// Registries cite the hydroxide of a quaternary base as well as the anion of its salt.
void dropSurplusHydroxide(Outcome& outcome, std::string_view original, Purpose purpose) {
    const Draft& draft = outcome.attempt.draft;
    if (draft.warnings.empty() || totalCharge(draft.molecule) >= 0) {
        return;
    }
    EditedText text = outcome.repaired.value_or(EditedText(original));
    for (Cursor cursor{text.text()}; !cursor.atEnd(); ++cursor.at) {
        const int length = cursor.peek(3) == ' ' && isDigit(cursor.peek(4)) ? 5 : 3;
        if (cursor.rest().starts_with(" &Q") && cursor.ahead(length).atComponentEnd()) {
            text.replace(cursor.next(length), "", "a hydroxide beside the true anion");
            Attempt attempt = readStrictly(text.text(), purpose);
            const auto isCation = [](const Atom& atom) { return atom.charge > 0; };
            if (!attempt.fault && totalCharge(attempt.draft.molecule) <= 0 &&
                std::ranges::any_of(attempt.draft.molecule.atoms(), isCation)) {
                outcome = {std::move(attempt), std::move(text)};
            }
            return;
        }
    }
}

void reportRepair(Outcome& outcome) {
    const EditedText& text = *outcome.repaired;
    referToOriginal(outcome.attempt, text);
    std::string repairs;
    for (const std::string_view repair : text.repairs()) {
        repairs += repairs.empty() ? "" : ", ";
        repairs += repair;
    }
    std::vector<Problem>& warnings = outcome.attempt.draft.warnings;
    warnings.insert(warnings.begin(), {"repaired " + repairs + "; read as \"" + text.text() + '"',
                                       text.firstChange()});
}

} // namespace

void referToOriginal(Attempt& attempt, const EditedText& text) {
    const auto move = [&text](Problem& problem) {
        if (problem.place) {
            problem.place = text.originOf(*problem.place);
        }
    };
    for (Site& site : attempt.draft.sites) {
        site.span = text.originOf(site.span);
    }
    for (TracedPiece& piece : attempt.draft.pieces) {
        piece.span = text.originOf(piece.span);
    }
    std::ranges::for_each(attempt.draft.warnings, move);
    if (attempt.fault) {
        move(*attempt.fault);
    }
}

Outcome readOrRepair(std::string_view text, Purpose purpose, bool mayRepair) {
    Outcome outcome{readStrictly(text, purpose), std::nullopt};
    if (mayRepair && outcome.attempt.fault && outcome.attempt.fault->place) {
        outcome = repair(text, std::move(outcome.attempt), purpose);
    }
    if (mayRepair && !outcome.attempt.fault) {
        dropSurplusHydroxide(outcome, text, purpose);
    }
    if (outcome.repaired) {
        reportRepair(outcome);
    }
    return outcome;
}

} // namespace locant::wln
