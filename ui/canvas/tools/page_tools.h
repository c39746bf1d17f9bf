#pragma once

// The tools that turn structures into a scheme.

namespace locant {

class Canvas;
class Tool;

Tool* arrowTool(Canvas& canvas);
Tool* curvedArrowTool(Canvas& canvas);
/// Plus signs, lone pairs, electrons and circled charges.
Tool* symbolTool(Canvas& canvas);
Tool* shapeTool(Canvas& canvas);

Tool* bracketTool(Canvas& canvas);
Tool* mapTool(Canvas& canvas);
Tool* queryTool(Canvas& canvas);
Tool* bondStyleTool(Canvas& canvas);
Tool* colourTool(Canvas& canvas);

} // namespace locant
