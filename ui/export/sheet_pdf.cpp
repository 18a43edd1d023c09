#include <QBuffer>
#include <QLocale>
#include <QPainter>
#include <QPdfWriter>
#include <numeric>

#include "ui/export/sheet.h"

namespace floortrace::ui {
namespace {

constexpr QColor kInk(0x1B, 0x1D, 0x21);
constexpr QColor kQuietInk(0x56, 0x5C, 0x66);
constexpr QColor kRule(0xDF, 0xE2, 0xE7);
constexpr QColor kWarningPaper(0xFF, 0xF6, 0xE5);
// All lengths are in pixels of a 96th of an inch.
constexpr double kSpacing = 8;
constexpr double kPadding = 4;
constexpr double kFooter = 26;

// Sets the blocks one below the other. A heading stays with what follows it, and a table that runs
// over a page repeats its header.
class Typesetter {
 public:
  Typesetter(QPdfWriter& writer, QString title)
      : writer_(writer),
        painter_(&writer),
        title_(std::move(title)),
        width_(writer.width()),
        bottom_(writer.height() - kFooter) {
    painter_.setRenderHints(QPainter::SmoothPixmapTransform | QPainter::LosslessImageRendering);
  }

  void set(const Sheet& sheet) {
    write(sheet.title, font_of(26, true), kInk);
    write(sheet.subtitle, font_of(13), kQuietInk);
    for (const auto& block : sheet.blocks)
      std::visit([this](const auto& each) { set(each); }, block);
    write_footer();
  }

 private:
  static QFont font_of(int size, bool is_bold = false) {
    QFont font;
    font.setPixelSize(size);
    font.setBold(is_bold);
    return font;
  }

  // Words wrap, and so does a word that is too long for a line.
  static QTextOption option_for(Qt::Alignment alignment) {
    QTextOption option(alignment);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    return option;
  }

  double height_of(const QString& text, const QFont& font, double width) {
    painter_.setFont(font);
    return painter_.boundingRect(QRectF(0, 0, width, bottom_), text, option_for(Qt::AlignLeft))
        .height();
  }

  void draw(const QRectF& place, const QString& text, const QFont& font, const QColor& ink,
            Qt::Alignment alignment = Qt::AlignLeft) {
    painter_.setFont(font);
    painter_.setPen(ink);
    painter_.drawText(place, text, option_for(alignment));
  }

  void write(const QString& text, const QFont& font, const QColor& ink) {
    const double height = height_of(text, font, width_);
    draw({0, top_, width_, height}, text, font, ink);
    top_ += height + kPadding;
  }

  void write_footer() {
    const QRectF place(0, bottom_ + kSpacing, width_, kFooter - kSpacing);
    draw(place,
         QFontMetrics(font_of(10))
             .elidedText(title_, Qt::ElideRight, static_cast<int>(0.8 * width_)),
         font_of(10), kQuietInk);
    draw(place, QLocale().toString(page_), font_of(10), kQuietInk, Qt::AlignRight);
  }

  void turn_page() {
    write_footer();
    writer_.newPage();
    ++page_;
    top_ = 0;
  }

  // Turns the page unless that much fits below the heading that waits, and then sets that heading.
  void make_room(double height) {
    const QFont font = font_of(17, true);
    const double above = 2 * kSpacing;
    if (heading_) height += above + height_of(heading_->text, font, width_) + kPadding;
    if (top_ > 0 && (top_ + height > bottom_ || (heading_ && heading_->starts_page))) turn_page();
    if (!heading_) return;
    if (top_ > 0) top_ += above;
    write(std::exchange(heading_, {}).value().text, font, kInk);
  }

  void set(const Sheet::Heading& heading) { heading_ = heading; }

  void set(const Sheet::Paragraph& paragraph) {
    const QFont font = font_of(12);
    const double inset = paragraph.is_warning ? kSpacing : 0;
    const double height = height_of(paragraph.text, font, width_ - 2 * inset) + 2 * inset;
    make_room(height);
    const QRectF place(0, top_, width_, height);
    if (paragraph.is_warning) painter_.fillRect(place, kWarningPaper);
    draw(place.adjusted(inset, inset, -inset, -inset), paragraph.text, font,
         paragraph.is_warning ? kInk : kQuietInk);
    top_ += height + kSpacing;
  }

  // A header may wrap between its words. If the cells are then still too wide, the widest give way.
  std::vector<double> widths_for(const Sheet::Table& table) const {
    std::vector<double> widths(table.rows.front().size());
    for (const QStringList& cells : table.rows) {
      const bool is_header = &cells == &table.rows.front();
      const QFontMetricsF metrics(font_of(11, is_header), &writer_);
      for (int i = 0; i < cells.size(); ++i) {
        for (const QString& piece :
             is_header ? cells[i].simplified().split(' ') : cells[i].split('\n'))
          widths[i] = std::max(widths[i], metrics.horizontalAdvance(piece) + 2 * kPadding + 2);
      }
    }
    const auto total = [&widths] { return std::reduce(widths.begin(), widths.end()); };
    while (total() > width_) *std::ranges::max_element(widths) *= 0.98;
    const double spare = (width_ - total()) / static_cast<double>(widths.size());
    for (double& width : widths) width += spare;
    return widths;
  }

  void set(const Sheet::Table& table) {
    const std::vector<double> widths = widths_for(table);
    const auto height_of_row = [&](int row) {
      double height = 0;
      for (int i = 0; i < table.rows[row].size(); ++i)
        height = std::max(
            height, height_of(table.rows[row][i], font_of(11, row == 0), widths[i] - 2 * kPadding));
      return height + 2 * kPadding;
    };
    const auto draw_row = [&](int row) {
      QRectF cell(0, top_, 0, height_of_row(row));
      for (int i = 0; i < table.rows[row].size(); ++i) {
        cell = {cell.right(), top_, widths[i], cell.height()};
        draw(cell.adjusted(kPadding, kPadding, -kPadding, -kPadding), table.rows[row][i],
             font_of(11, row == 0), kInk,
             (i < table.text_columns ? Qt::AlignLeft : Qt::AlignRight) |
                 (row == 0 ? Qt::AlignBottom : Qt::AlignTop));
      }
      top_ = cell.bottom();
      painter_.fillRect(QRectF(0, top_, width_, 0.8), row == 0 ? kQuietInk : kRule);
    };
    constexpr int kKeptTogether = 6;
    double start = 0;
    for (int row = 0; row < std::min<qsizetype>(kKeptTogether, table.rows.size()); ++row)
      start += height_of_row(row);
    make_room(start);
    for (int row = 0; row < table.rows.size(); ++row) {
      if (row > 1 && top_ + height_of_row(row) > bottom_) {
        turn_page();
        draw_row(0);
      }
      draw_row(row);
    }
    top_ += kSpacing;
  }

  void set(const Sheet::Figures& all) {
    const QFont font = font_of(12, true);
    const double width = (width_ - 2 * kSpacing * (all.columns - 1)) / all.columns;
    const auto size_of = [&](const Sheet::Figure& figure) {
      return QSizeF(figure.picture.size()).scaled(width, 0.8 * bottom_, Qt::KeepAspectRatio);
    };
    for (std::size_t first = 0; first < all.figures.size(); first += all.columns) {
      const auto row = std::span(all.figures)
                           .subspan(first)
                           .first(std::min<std::size_t>(all.columns, all.figures.size() - first));
      double caption = 0;
      double picture = 0;
      for (const Sheet::Figure& figure : row) {
        caption = std::max(caption, height_of(figure.title, font, width) + kPadding);
        picture = std::max(picture, size_of(figure).height());
      }
      make_room(caption + picture);
      double left = 0;
      for (const Sheet::Figure& figure : row) {
        draw({left, top_, width, caption}, figure.title, font, kInk);
        const QRectF place(QPointF(left, top_ + caption), size_of(figure));
        painter_.drawImage(place, figure.picture);
        painter_.setPen(QPen(kRule, 0.8));
        painter_.drawRect(place);
        left += width + 2 * kSpacing;
      }
      top_ += caption + picture + 1.5 * kSpacing;
    }
  }

  QPdfWriter& writer_;
  QPainter painter_;
  QString title_;
  double width_;
  double bottom_;
  double top_ = 0;
  int page_ = 1;
  std::optional<Sheet::Heading> heading_;  // Until what follows it is set.
};

}  // namespace

QByteArray pdf_of(const Sheet& sheet) {
  QBuffer buffer;
  buffer.open(QIODevice::WriteOnly);
  QPdfWriter writer(&buffer);
  writer.setTitle(sheet.title);
  writer.setCreator("Floortrace " FLOORTRACE_VERSION);
  writer.setResolution(96);
  writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, QMarginsF(18, 18, 18, 12),
                        QPageLayout::Millimeter});
  Typesetter(writer, sheet.title).set(sheet);
  return buffer.data();
}

}  // namespace floortrace::ui
