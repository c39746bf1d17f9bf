#pragma once

#include "diagram/picture.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFontComboBox;
class QFormLayout;
class QSpinBox;

namespace locant {

enum class Caption { None, Name, Wln };

/// The options with this kind of caption, taken from `name` or `wln`.
PictureOptions captioned(PictureOptions options, Caption caption, const QString& name,
                         const QString& wln);

/// The choices that make a picture. They start as they were last remembered, in the given style.
class PictureForm : public QWidget {
    Q_OBJECT

public:
    PictureForm(const Style& style, const ViewOptions& view, QWidget* parent = nullptr);

    PictureFormat format() const;
    /// Without the caption.
    PictureOptions options() const;
    Caption caption() const;

    /// Adds the style of a page that has its own, with labels in this font, and chooses it.
    void offerOwnStyle(const QString& fontFamily);
    bool keepsOwnStyle() const;
    /// For a caption of which there is no text.
    void withdraw(Caption caption);
    /// Lets the user ask for a width in pixels, for a picture that is this many points wide.
    void setPictureWidth(double points);
    void remember() const;

signals:
    void changed();

private:
    void addRow(const QString& label, QWidget* field, const char* name);
    void recall();
    void showFieldsOfFormat();

    ViewOptions view_;
    std::vector<Style> styles_;
    double pictureWidth_ = 0;
    QFormLayout* rows_;
    QComboBox* format_;
    QComboBox* style_;
    QFontComboBox* font_;
    QSpinBox* scale_;
    QDoubleSpinBox* resolution_;
    QSpinBox* width_;
    QComboBox* background_;
    QComboBox* caption_;
    QCheckBox* outlines_;
    QCheckBox* colours_;
    /// The font box shows a stand-in for a family that is not installed, so it is asked only once
    /// the user has used it.
    QString chosenFamily_;
};

} // namespace locant
