#pragma once

#include "diagram/annotation.h"
#include "diagram/marks.h"

namespace locant {

/// Sets the text as near to `anchor` as it can be while clear of what is already marked.
void markAnnotation(Marks& marks, const Annotation& annotation, Point anchor,
                    const Typeface& typeface);

} // namespace locant
