#include "ui/painting/colours.h"

#include <array>
#include <cmath>

namespace floortrace::ui {

QColor colour_of(PersonId person) {
  constexpr std::array<QRgb, 11> kColours{0xE69F00, 0x56B4E9, 0x009E73, 0xCC79A7,
                                          0x0072B2, 0xD55E00, 0xDDCC3F, 0xAA4499,
                                          0x44BB99, 0xEE6677, 0x999933};
  return kColours[static_cast<std::size_t>(number_of(person) - 1) % kColours.size()];
}

QColor ink_on(const QColor& background) {
  return qGray(background.rgb()) > 125 ? Qt::black : Qt::white;
}

QColor with_alpha(QColor colour, double alpha) {
  colour.setAlphaF(static_cast<float>(alpha));
  return colour;
}

QColor mixed(const QColor& a, const QColor& b, double share) {
  const auto mix = [share](int from, int to) { return qRound(std::lerp(from, to, share)); };
  return {mix(a.red(), b.red()), mix(a.green(), b.green()), mix(a.blue(), b.blue())};
}

QPalette paper_palette() {
  QPalette palette(Qt::lightGray, Qt::white);
  palette.setColor(QPalette::Highlight, kAccent);
  return palette;
}

bool is_dark(const QPalette& palette) {
  return palette.window().color().lightness() < 128;
}

QColor quiet_ink(const QPalette& palette) {
  return mixed(palette.text().color(), palette.base().color(), 0.35);
}

QBrush no_data_brush(const QPalette& palette) {
  return {with_alpha(quiet_ink(palette), 0.4), Qt::BDiagPattern};
}

}  // namespace floortrace::ui
