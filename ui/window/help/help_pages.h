#pragma once

#include <QString>

class QMenuBar;

namespace locant {

class Canvas;

// Each page is HTML, made from the very tables that the editor works by.

QString keysPage(const Canvas& canvas, const QMenuBar& menus, int columns = 3);
QString symbolsPage(int columns = 2);
QString aboutPage();

} // namespace locant
