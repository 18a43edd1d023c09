#pragma once

#include <QImage>
#include <QStringList>
#include <variant>
#include <vector>

#include "core/formats/exports.h"

namespace floortrace::ui {

// A document for a client, which can be written as HTML or as PDF. All its texts are plain.
struct Sheet {
  struct Heading {
    QString text;
    bool starts_page = false;
  };
  struct Paragraph {
    QString text;
    bool is_warning = false;
  };
  // The first row is the header.
  struct Table {
    QList<QStringList> rows;
    int text_columns = 1;  // The others hold figures.
  };
  struct Figure {
    QString title;
    QImage picture;
    // A table that the HTML offers for download.
    std::string csv_name;
    std::string csv;
  };
  // Side by side, so many in a row.
  struct Figures {
    std::vector<Figure> figures;
    int columns = 1;
  };

  QString title;
  QString subtitle;
  std::vector<std::variant<Heading, Paragraph, Table, Figures>> blocks;
};

// One page that refers to no other file.
QString html_of(const Sheet& sheet);
QByteArray pdf_of(const Sheet& sheet);

// The request's title, or else the name of its project.
QString title_for(const ExportRequest& request);
// As PDF if the output's name ends so, and else as HTML. Throws Error.
void write_sheet(const Sheet& sheet, const ExportRequest& request, const Scene& scene);

}  // namespace floortrace::ui
