#pragma once

#include <QCoreApplication>

#include "core/detection/environment.h"
#include "core/formats/exports.h"
#include "core/review/revision.h"
#include "ui/results/findings.h"

namespace floortrace::ui {

// The Results page as one HTML file that refers to no other. Both steps throw Error.
class Report {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::Report)

 public:
  // The slow part, for any thread.
  Report(const ExportRequest& request, const Scene& scene, const Revision& revision,
         const Monitor& monitor, const Environment& environment = {});
  // Plots are widgets, so this is for Qt's own thread.
  void write() const;

 private:
  QString tables() const;
  QString travel_table() const;
  QString figures() const;
  QString warning_list() const;

  ExportRequest request_;
  Findings findings_;
  std::vector<Warning> warnings_;
  QList<QStringList> run_rows_;
  QList<QStringList> camera_rows_;
  QByteArray heat_png_;
  QByteArray paths_png_;
  QByteArray field_png_;
};

}  // namespace floortrace::ui
