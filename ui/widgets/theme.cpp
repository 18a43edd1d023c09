#include "ui/widgets/theme.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <utility>

#include "ui/painting/colours.h"

namespace floortrace::ui {
namespace {

// On a dark palette Fusion's empty check boxes and pressed buttons all but vanish.
class ClearStyle : public QProxyStyle {
 public:
  ClearStyle() : QProxyStyle("Fusion") {}

  void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
    QProxyStyle::drawPrimitive(element, option, painter, widget);
    const bool is_chosen = element == PE_PanelButtonCommand && option->state.testFlag(State_On);
    if (element != PE_IndicatorCheckBox && !is_chosen) return;
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    painter->setPen(is_chosen ? kAccent : quiet_ink(option->palette));
    painter->setBrush(is_chosen ? with_alpha(kAccent, 0.22) : QColor(Qt::transparent));
    painter->drawRoundedRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5), 2, 2);
    painter->restore();
  }

  int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                QStyleHintReturn* data) const override {
    return hint == SH_DialogButtonBox_ButtonsHaveIcons
               ? 0
               : QProxyStyle::styleHint(hint, option, widget, data);
  }

  int pixelMetric(PixelMetric metric, const QStyleOption* option,
                  const QWidget* widget) const override {
    return metric == PM_ToolBarItemSpacing ? 6 : QProxyStyle::pixelMetric(metric, option, widget);
  }
};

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
  static bool has_style = false;
  if (!std::exchange(has_style, true)) QApplication::setStyle(new ClearStyle);
  const bool dark = theme == Theme::system ? kSystemIsDark : theme == Theme::dark;
  QApplication::setPalette(dark ? palette_of(0x2A2D33, 0x1E2025, 0x383C44, 0xE6E8EB)
                                : palette_of(0xF1F2F4, 0xFFFFFF, 0xF6F7F8, 0x1C1F24));
}

}  // namespace floortrace::ui
