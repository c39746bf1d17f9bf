#pragma once

#include "edit/bonds.h"

#include <QIcon>

#include <functional>

/// Line drawings on one grid, painted when shown: sharp at any scale, in the palette's colours.
namespace locant::icons {

QIcon pen();
QIcon eraser();
QIcon selectionBox();
QIcon lasso();

QIcon bond(edit::BondKind kind);
QIcon chain();
QIcon attachmentPoint();
QIcon ring(const Molecule& ring);
QIcon templates();

QIcon letters(const QString& text);
QIcon periodicTable();
QIcon abbreviations();
QIcon charge(int sign);
QIcon radical();
QIcon isotope();
QIcon rGroup();
QIcon label();

/// A diagram of any size. `make` is called once, when the icon is first shown.
QIcon structure(const std::function<Molecule()>& make);

} // namespace locant::icons
