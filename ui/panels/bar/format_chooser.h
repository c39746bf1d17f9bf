#pragma once

#include "formats/format.h"

#include <QPushButton>

class QActionGroup;

namespace locant {

/// Chooses among the notations that fit on a line, and the forms in which they are written. It
/// remembers what the user chose.
class FormatChooser : public QPushButton {
    Q_OBJECT

public:
    explicit FormatChooser(QWidget* parent = nullptr);

    const Format& format() const { return *format_; }
    const WriteOptions& options() const { return options_; }
    /// Emits nothing. A format that is not on offer is ignored.
    void setFormat(const Format& format);

signals:
    void chosen();

private:
    void addFormats();
    void addContractions();
    void addParentheses();

    const Format* format_;
    WriteOptions options_;
    QActionGroup* formats_;
};

} // namespace locant
