#pragma once

#include <QCoreApplication>
#include <QStringList>

#include "core/analysis/measures.h"
#include "core/review/revision.h"

namespace floortrace::ui {

// The report's tables on how a result was made, for somebody who checks it. Each begins with a
// header row.
class Account {
  Q_DECLARE_TR_FUNCTIONS(floortrace::ui::Account)

 public:
  // The version, the method, the models and the options; the corrections and the open questions.
  static QList<QStringList> of_run(const Revision& revision, const Scene& scene,
                                   const Measures& measures, const Monitor& monitor);
  // Each camera's pairs, and how well they agree.
  static QList<QStringList> of_cameras(const Scene& scene, const Monitor& monitor);
};

}  // namespace floortrace::ui
