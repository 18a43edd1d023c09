#pragma once

#include <QColor>
#include <QPalette>

#include "core/scene/ids.h"

namespace floortrace::ui {

// From the palettes of Okabe and Ito and of Paul Tol, made for colour-blind eyes. Colours repeat,
// so a number always goes with one.
QColor colour_of(PersonId person);

// For errors, doubts and success. A shape or a word always goes with each.
inline constexpr QColor kAlarm(0xD6, 0x3B, 0x2F);
inline constexpr QColor kCaution(0xE0, 0x9B, 0x13);
inline constexpr QColor kWell(0x1F, 0x9D, 0x6B);
inline constexpr QColor kAccent(0x2F, 0x6F, 0xDE);

// The background around the pictures of a video or a presentation.
inline constexpr QColor kSurround(0x1B, 0x1D, 0x21);

// What is selected or asked about, over footage.
inline constexpr QColor kAsked(0xFF, 0xD2, 0x3F);

// Black or white, whichever reads better on `background`.
QColor ink_on(const QColor& background);

QColor with_alpha(QColor colour, double alpha);
// `a` at share 0, `b` at share 1.
QColor mixed(const QColor& a, const QColor& b, double share);

// A light palette for exported pictures, whatever the window's theme.
QPalette paper_palette();
bool is_dark(const QPalette& palette);
// For text that matters less, yet must stay legible.
QColor quiet_ink(const QPalette& palette);

// Hatching, for a time or a place that was not recorded.
QBrush no_data_brush(const QPalette& palette);

}  // namespace floortrace::ui
