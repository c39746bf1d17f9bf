#pragma once

class QMenu;
class QMenuBar;

namespace locant {

class DrawingFile;
class ThemeSwitch;
class Transfer;
class Workspace;

void fillFileMenu(QMenu& menu, Workspace& workspace, DrawingFile& file);
void fillEditMenu(QMenu& menu, Workspace& workspace, Transfer& transfer);
/// Also applies the options as they were last left.
void fillViewMenu(QMenu& menu, Workspace& workspace, ThemeSwitch& theme);
void fillStructureMenu(QMenu& menu, Workspace& workspace, Transfer& transfer);
void fillPageMenu(QMenu& menu, Workspace& workspace);
void fillHelpMenu(QMenu& menu, Workspace& workspace, const QMenuBar& menus);

} // namespace locant
