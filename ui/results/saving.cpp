#include "ui/results/saving.h"

#include <QBuffer>
#include <QPdfWriter>

#include "core/base/files.h"
#include "core/base/text.h"
#include "ui/painting/shapes.h"
#include "ui/results/charts.h"

namespace floortrace::ui {
namespace {

std::string pdf_of(QSize size, const std::function<void(QPagedPaintDevice&)>& paint) {
  QBuffer buffer;
  buffer.open(QIODevice::WriteOnly);
  QPdfWriter writer(&buffer);
  writer.setResolution(96);
  writer.setPageLayout(
      {QPageSize(QSizeF(size) * 72 / 96, QPageSize::Point, {}, QPageSize::ExactMatch),
       QPageLayout::Portrait,
       {}});
  paint(writer);
  return buffer.data().toStdString();
}

}  // namespace

void save_topic(Topic topic, const Findings& findings, const Ground& ground, MapLayers layers,
                const std::filesystem::path& file) {
  const std::string extension = lower_case(file.extension().string());
  if (extension == ".csv") {
    write_file(file, findings.table(topic));
  } else if (extension == ".png") {
    write_file(
        file, png_of(is_map(topic) ? findings.map_picture(ground, layers)
                                   : Charts::on_paper(topic, findings)->picture(Charts::kPaperSize))
                  .toStdString());
  } else if (extension != ".pdf") {
    throw FileError(file, Findings::tr("its name must end in .csv, .png or .pdf").toStdString());
  } else if (is_map(topic)) {
    write_file(file, pdf_of(Findings::kMapSize, [&](QPagedPaintDevice& page) {
                 QPainter painter(&page);
                 QFont font;
                 font.setPixelSize(12);
                 painter.setFont(font);
                 painter.setClipRect(QRect({}, Findings::kMapSize));
                 findings.paint_map(painter, QRect({}, Findings::kMapSize), ground, layers);
               }));
  } else {
    write_file(file, pdf_of(Charts::kPaperSize, [&](QPagedPaintDevice& page) {
                 Charts::on_paper(topic, findings)->print(page, Charts::kPaperSize);
               }));
  }
}

}  // namespace floortrace::ui
