#include "panels/parts/banner.h"

#include "panels/parts/notice_line.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace locant {
namespace {

/// Wraps only when it must; a plain label would rather be a narrow column.
class WideLabel : public QLabel {
public:
    WideLabel() {
        setTextFormat(Qt::PlainText);
        setWordWrap(true);
    }

    QSize sizeHint() const override {
        const int width = std::min(fontMetrics().size(0, text()).width() + 4, 560);
        return {width, heightForWidth(width)};
    }
};

} // namespace

Banner::Banner(QWidget& over)
    : Card(over, Qt::AlignTop | Qt::AlignHCenter), label_(new WideLabel),
      line_(new NoticeLine(label_)) {
    setAccessibleName(tr("Message"));
    auto* close = new QToolButton;
    close->setText(QStringLiteral("×"));
    close->setAccessibleName(tr("Dismiss"));
    close->setToolTip(tr("Dismiss"));
    close->setAutoRaise(true);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 7, 7, 7);
    row->addWidget(line_, 1);
    row->addWidget(close);

    stay_.setSingleShot(true);
    stay_.setInterval(4000);
    connect(&stay_, &QTimer::timeout, this, &Banner::dismiss);
    connect(close, &QToolButton::clicked, this, &Banner::dismiss);
}

void Banner::tell(Notice notice) {
    dismiss();
    if (notice.text.isEmpty()) {
        return;
    }
    constexpr int longest = 700;
    if (notice.text.size() > longest) {
        notice.text = notice.text.left(longest) + QStringLiteral("…");
    }
    line_->setNotice(std::move(notice));
    present();
}

void Banner::mention(const QString& text) {
    tell({.text = text});
    stay_.start();
}

void Banner::dismiss() {
    if (!isHidden()) {
        stay_.stop();
        hide();
        line_->setNotice({});
        emit dismissed();
    }
}

const Notice& Banner::notice() const {
    return line_->notice();
}

} // namespace locant
