#pragma once

#include <QPainter>

#include "core/projection/relief.h"
#include "ui/calibrate/pair_editor.h"

namespace floortrace::ui {

// The numbered points of one side, and the one that waits for its other half. A suspect is red,
// with an arrow to where the others would have it. The other cameras' points are diamonds.
void paint_pairs(QPainter& painter, const QTransform& view, const PairEditor& editor, Side side);

// In the picture: what each plane covers, where there are several, and feet far from any pair.
void paint_planes_and_strays(QPainter& painter, const QTransform& view, const PairEditor& editor);

// In the picture: a tint where the ground departs from the plane, and where the next pair should
// go.
void paint_relief(QPainter& painter, const QTransform& view, const Relief& relief);

// These take points of the widget.
// Marks where the cursor, or a waiting half, of another side lies on this one.
void paint_twin(QPainter& painter, QPointF at);
// Marks the other camera's point that a click would snap to.
void paint_snap(QPainter& painter, QPointF at);

// Whether enough feet are far from the pairs to warn the user.
bool has_many_strays(const Diagnosis& diagnosis);

}  // namespace floortrace::ui
