#pragma once

#include <QList>

namespace locant {

class Canvas;
class Tool;

/// Every tool, in the order of the tool bar. The canvas owns them.
QList<Tool*> makeTools(Canvas& canvas);

} // namespace locant
