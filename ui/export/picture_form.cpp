#include "export/picture_form.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFontComboBox>
#include <QFormLayout>
#include <QSettings>
#include <QStandardItemModel>

namespace locant {

PictureOptions captioned(PictureOptions options, Caption caption, const QString& name,
                         const QString& wln) {
    options.captionIsNotation = caption == Caption::Wln;
    options.caption = caption == Caption::Name ? name : caption == Caption::Wln ? wln : QString();
    return options;
}

PictureForm::PictureForm(const Style& style, const ViewOptions& view, QWidget* parent)
    : QWidget(parent), view_(view), styles_(stylePresets()), rows_(new QFormLayout(this)),
      format_(new QComboBox), style_(new QComboBox), font_(new QFontComboBox), scale_(new QSpinBox),
      resolution_(new QDoubleSpinBox), width_(new QSpinBox), background_(new QComboBox),
      caption_(new QComboBox), outlines_(new QCheckBox(tr("Letters as &outlines"))),
      colours_(new QCheckBox(tr("Atoms in co&lour"))) {
    colours_->setChecked(view.atomColours);
    format_->addItems({"SVG", "PNG", "PDF", "TIFF"});
    for (Style& preset : styles_) {
        style_->addItem(preset.name);
        if (preset.name == style.name) {
            preset = style;
        }
    }
    style_->setCurrentText(style.name);
    font_->setFontFilters(QFontComboBox::ScalableFonts);
    font_->setCurrentFont(style.fontFamily);
    font_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    font_->setMinimumContentsLength(14);
    scale_->setRange(10, 2000);
    scale_->setSingleStep(10);
    scale_->setSuffix(" %");
    scale_->setToolTip(tr("100 % is the true size of the style"));
    resolution_->setRange(10, 20000);
    resolution_->setDecimals(1);
    resolution_->setSingleStep(50);
    resolution_->setSuffix(tr(" dpi"));
    width_->setRange(1, 1'000'000);
    width_->setSuffix(tr(" pixels"));
    width_->setKeyboardTracking(false);
    background_->addItems({tr("White"), tr("Transparent")});
    caption_->addItems({tr("None"), tr("Name"), tr("WLN")});
    outlines_->setToolTip(tr("Outlines look the same on a computer that lacks the font"));

    rows_->setContentsMargins({});
    addRow(tr("&Format:"), format_, "format");
    addRow(tr("S&tyle:"), style_, "style");
    addRow(tr("Fo&nt:"), font_, "font");
    addRow(tr("Si&ze:"), scale_, "scale");
    addRow(tr("&Background:"), background_, "background");
    addRow(tr("C&aption:"), caption_, "caption");
    addRow(tr("&Resolution:"), resolution_, "resolution");
    addRow(tr("&Width:"), width_, "width");
    addRow({}, colours_, "colours");
    addRow({}, outlines_, "outlines");
    recall();
    showFieldsOfFormat();

    connect(format_, &QComboBox::currentIndexChanged, this, &PictureForm::showFieldsOfFormat);
    connect(style_, &QComboBox::currentIndexChanged, this, [this](int index) {
        const QSignalBlocker quiet(font_);
        font_->setCurrentFont(styles_[index].fontFamily);
        chosenFamily_.clear();
    });
    connect(font_, &QFontComboBox::currentFontChanged, this, [this](const QFont& font) {
        chosenFamily_ = font.family();
        emit changed();
    });
    connect(width_, &QSpinBox::valueChanged, this,
            [this](int pixels) { resolution_->setValue((pixels - 0.5) * 72 / pictureWidth_); });
    for (QComboBox* box : {format_, style_, background_, caption_}) {
        connect(box, &QComboBox::currentIndexChanged, this, &PictureForm::changed);
    }
    connect(scale_, &QSpinBox::valueChanged, this, &PictureForm::changed);
    connect(resolution_, &QDoubleSpinBox::valueChanged, this, &PictureForm::changed);
    connect(colours_, &QCheckBox::toggled, this, [this](bool coloured) {
        view_.atomColours = coloured;
        emit changed();
    });
    connect(outlines_, &QCheckBox::toggled, this, &PictureForm::changed);
}

PictureFormat PictureForm::format() const {
    return static_cast<PictureFormat>(format_->currentIndex());
}

PictureOptions PictureForm::options() const {
    Style style = styles_[style_->currentIndex()];
    if (!chosenFamily_.isEmpty()) {
        style.fontFamily = chosenFamily_;
    }
    return {.style = style,
            .view = view_,
            .scale = scale_->value() / 100.0,
            .dotsPerInch = resolution_->value(),
            .transparent = background_->currentIndex() == 1,
            .textAsOutlines = outlines_->isChecked()};
}

Caption PictureForm::caption() const {
    return static_cast<Caption>(caption_->currentIndex());
}

void PictureForm::offerOwnStyle(const QString& fontFamily) {
    styles_.push_back({.name = tr("The page's own"), .fontFamily = fontFamily});
    style_->addItem(styles_.back().name, true);
    style_->setCurrentIndex(style_->count() - 1);
}

bool PictureForm::keepsOwnStyle() const {
    return style_->currentData().toBool();
}

void PictureForm::withdraw(Caption caption) {
    const int index = static_cast<int>(caption);
    qobject_cast<QStandardItemModel*>(caption_->model())->item(index)->setEnabled(false);
    if (caption_->currentIndex() == index) {
        caption_->setCurrentIndex(0);
    }
}

void PictureForm::setPictureWidth(double points) {
    pictureWidth_ = points;
    const QSignalBlocker quiet(width_);
    const double pixels = std::ceil(points * resolution_->value() / 72);
    width_->setValue(static_cast<int>(std::min<double>(pixels, width_->maximum())));
    showFieldsOfFormat();
}

void PictureForm::addRow(const QString& label, QWidget* field, const char* name) {
    field->setObjectName(name);
    rows_->addRow(label, field);
}

void PictureForm::showFieldsOfFormat() {
    rows_->setRowVisible(resolution_, isRaster(format()));
    rows_->setRowVisible(width_, isRaster(format()) && pictureWidth_ > 0);
    rows_->setRowVisible(outlines_, format() == PictureFormat::Svg);
}

void PictureForm::remember() const {
    QSettings settings;
    settings.beginGroup("export");
    for (const QComboBox* box : {format_, background_, caption_}) {
        settings.setValue(box->objectName(), box->currentIndex());
    }
    settings.setValue("scale", scale_->value());
    settings.setValue("resolution", resolution_->value());
    settings.setValue("outlines", outlines_->isChecked());
}

void PictureForm::recall() {
    QSettings settings;
    settings.beginGroup("export");
    for (QComboBox* box : {format_, background_, caption_}) {
        box->setCurrentIndex(
            std::clamp(settings.value(box->objectName()).toInt(), 0, box->count() - 1));
    }
    scale_->setValue(settings.value("scale", 100).toInt());
    resolution_->setValue(settings.value("resolution", PictureOptions().dotsPerInch).toDouble());
    outlines_->setChecked(settings.value("outlines", true).toBool());
}

} // namespace locant
