#pragma once

// The few moments at which the editor has to stop and ask.

#include <QStringList>

class QWidget;

namespace locant {

enum class UnsavedWork { Save, Discard, Cancel };
enum class LossySave { Proceed, ChooseAnother, Cancel };

UnsavedWork askAboutUnsavedWork(QWidget* parent, const QString& title);

/// `losses` are sentences.
LossySave askAboutLosses(QWidget* parent, const QString& fileName, const QStringList& losses);

} // namespace locant
