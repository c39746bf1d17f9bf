#pragma once

#include "edit/bonds.h"

#include <QIcon>

#include <functional>

class QPainter;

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

/// `draw` gets a grid of 24 by 24, and the pen that all icons share.
QIcon drawn(const std::function<void(QPainter&)>& draw);
/// With the corner that tells of a picker behind the button.
QIcon withPicker(const QIcon& icon);

/// A diagram of any size. `make` is called once, when the icon is first shown.
QIcon structure(const std::function<Molecule()>& make);

} // namespace locant::icons
