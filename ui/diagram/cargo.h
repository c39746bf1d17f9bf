#pragma once

// The drawing as a picture file carries it, so that the picture can be opened again.

#include "page/document.h"

#include <QByteArray>
#include <QString>

namespace locant {

/// Either is empty if it cannot be written, which is no reason to refuse a picture.
struct Cargo {
    QString molfile;
    /// Only of a page that is more than its molfile.
    QString cdxml;
};

/// Data fields stay behind: whoever publishes a figure does not expect them in it.
Cargo cargoOf(Document document);

/// XML has no way to hold most control characters, even escaped.
QString legalInXml(QString text);

/// A metadata packet for a PDF or a TIFF.
QByteArray xmpOf(const Cargo& cargo);

/// Adds the packet to a TIFF of one page.
QByteArray withXmp(QByteArray tiff, const QByteArray& xmp);

} // namespace locant
