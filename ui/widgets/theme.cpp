#include "ui/widgets/theme.h"

#include <QApplication>

#include "ui/painting/colours.h"

namespace floortrace::ui {
namespace {

QPalette palette_of(const QColor& window, const QColor& base, const QColor& button,
                    const QColor& text) {
  QPalette palette(button, window);
  palette.setColor(QPalette::Base, base);
  palette.setColor(QPalette::AlternateBase, mixed(base, text, 0.04));
  palette.setColor(QPalette::ToolTipBase, base);
  palette.setColor(QPalette::Mid, mixed(window, text, 0.2));
  palette.setColor(QPalette::PlaceholderText, mixed(text, base, 0.35));
  for (const QPalette::ColorRole role :
       {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
    palette.setColor(role, text);
    palette.setColor(QPalette::Disabled, role, mixed(text, window, 0.55));
  }
  palette.setColor(QPalette::Highlight, kAccent);
  palette.setColor(QPalette::HighlightedText, Qt::white);
  palette.setColor(QPalette::Link, mixed(kAccent, text, 0.25));
  return palette;
}

}  // namespace

void apply_theme(Theme theme) {
  static const bool kSystemIsDark = is_dark(QApplication::palette());
  [[maybe_unused]] static const QStyle* const kStyle = QApplication::setStyle("Fusion");
  const bool dark = theme == Theme::system ? kSystemIsDark : theme == Theme::dark;
  QApplication::setPalette(dark ? palette_of(0x2A2D33, 0x1E2025, 0x383C44, 0xE6E8EB)
                                : palette_of(0xF1F2F4, 0xFFFFFF, 0xF6F7F8, 0x1C1F24));
}

}  // namespace floortrace::ui
