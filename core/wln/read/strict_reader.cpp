#include "wln/read/strict_reader.h"

#include "molecule/input_limits.h"
#include "wln/read/completion.h"
#include "wln/read/component_reader.h"
#include "wln/read/inorganic.h"
#include "wln/read/notes.h"

#include <algorithm>

namespace locant::wln {
namespace {

/// " -T", " -B&AEF", " -LIQUID MIX".
void readStereoSuffix(Cursor& cursor, Draft& draft, AtomIndex subject) {
    const int begin = cursor.at;
    cursor.at += 2;
    if (!isCapital(cursor.peek()) || Cursor{cursor.text, begin + 1}.element()) {
        fail("a space and a hyphen begin a stereo suffix, such as -T", cursor.since(begin));
    }
    for (; !cursor.atComponentEnd(); ++cursor.at) {
        if (!isCapital(cursor.peek()) && !isOneOf(cursor.peek(), " ,&-")) {
            fail("a stereo suffix holds only letters", cursor.next());
        }
    }
    draft.remarks.push_back({cursor.since(begin + 1),
                             std::string(cursor.text.substr(begin + 2, cursor.at - begin - 2)),
                             true, subject, draft.molecule.atomCount()});
    draft.trace(Sense::StereoSuffix, cursor.since(begin));
}

/// " &3/14". The cursor is at its first digit.
bool readCitation(Cursor& cursor, Draft& draft) {
    Cursor after = cursor;
    const int positive = after.takeNumber();
    if (after.at == cursor.at || !after.take('/') || !isDigit(after.peek())) {
        return false;
    }
    const int negative = after.takeNumber();
    if (!after.atComponentEnd()) {
        return false;
    }
    draft.citations.push_back({positive, negative, after.since(cursor.at - 1)});
    draft.trace(Sense::ChargeCitation, after.since(cursor.at - 2));
    cursor = after;
    return true;
}

/// " &621" marks one part of a substance that has several.
bool readIndexCode(Cursor& cursor, Draft& draft) {
    constexpr int digits = 3;
    if (cursor.digitCount() != digits || !cursor.ahead(digits).atComponentEnd()) {
        return false;
    }
    draft.warn("this index code marks one part of a substance; other parts may be missing",
               cursor.next(digits));
    cursor.at += digits;
    draft.trace(Sense::IndexCode, cursor.since(cursor.at - digits - 2));
    return true;
}

void readComponent(Cursor& cursor, Draft& draft) {
    if (!readInorganicFormula(cursor, draft)) {
        ComponentReader(cursor, draft).read();
    }
}

void readComponents(Cursor cursor, Draft& draft) {
    readComponent(cursor, draft);
    AtomIndex latest = 0;
    AtomIndex sinceNote = 0;
    while (!cursor.atEnd()) {
        if (cursor.peek(1) == '-') {
            readStereoSuffix(cursor, draft, latest);
        } else if (cursor.peek(2) == '&') {
            readNote(cursor, draft, sinceNote);
            sinceNote = draft.molecule.atomCount();
        } else {
            cursor.at += 2;
            if (!readCitation(cursor, draft) && !readIndexCode(cursor, draft)) {
                draft.trace(Sense::Component, cursor.since(cursor.at - 2));
                latest = draft.molecule.atomCount();
                readComponent(cursor, draft);
            }
        }
    }
}

void complete(Draft& draft, std::string_view text) {
    applyCitations(draft, text);
    implyChainBonds(draft);
    implyCharges(draft, false);
    implyRingBonds(draft);
    if (!draft.halfTyped) {
        implyMethyls(draft);
    }
    implyCharges(draft, true);
    if (!draft.halfTyped) {
        balanceCharges(draft);
    }
    settleHydrogens(draft);
}

} // namespace

Attempt readStrictly(std::string_view text, Purpose purpose) {
    Attempt attempt;
    Draft& draft = attempt.draft;
    if (text.size() > limits::notationCharacters) {
        attempt.fault = {"the notation passes the limit of " +
                         std::to_string(limits::notationCharacters) + " characters"};
        return attempt;
    }
    draft.tracing = purpose.tracing;
    draft.halfTyped = purpose.halfTyped;
    // Blocks of few sizes are used again while they are still in the processor's cache.
    constexpr int step = 24;
    const int likelyAtoms =
        std::min((static_cast<int>(text.size()) + 9) / step * step + step, limits::heavyAtoms);
    draft.molecule.reserve(likelyAtoms);
    draft.sites.reserve(likelyAtoms);
    try {
        readComponents({text}, draft);
        complete(draft, text);
        if (!draft.remarks.empty()) {
            attempt.notes = applyRemarks(draft, text);
        }
    } catch (Fault& fault) {
        attempt.fault = std::move(fault.problem);
    }
    std::ranges::sort(draft.pieces, {}, [](const TracedPiece& piece) { return piece.span.begin; });
    return attempt;
}

} // namespace locant::wln
