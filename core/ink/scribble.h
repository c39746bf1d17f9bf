#pragma once

#include "ink/recogniser.h"

namespace locant::ink {

/// Whether the stroke goes to and fro more often than any letter or bond does.
bool goesToAndFro(const Stroke& stroke);

/// Whether the stroke by itself is a label of two letters, such as Br.
bool isJoinedWriting(const Stroke& stroke, CharacterReader& characters);

/// Takes away the atoms, bonds and unread ink under a stroke that goes to and fro. Returns false,
/// and changes nothing, if it covers none of them or is the shading of a wedge.
bool eraseUnder(const Stroke& scribble, Recognition& drawing);

/// Removes, with its bond, each end of a chain whose label was scribbled out and not written again.
void dropBlankEnds(Recognition& drawing);

} // namespace locant::ink
