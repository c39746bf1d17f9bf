#pragma once

// For tests of actions that wait for a modal dialog. Call these first, and then trigger the action.

#include <QMessageBox>

#include <functional>

namespace locant::test {

/// Calls `answer` once, when a modal dialog of this class is up.
void whenDialogOpens(const char* className, const std::function<void(QDialog&)>& answer);

/// Types the path into the next file dialog, and accepts it.
void answerFileDialog(const QString& path);

void answerQuestion(QMessageBox::StandardButton button);

} // namespace locant::test
