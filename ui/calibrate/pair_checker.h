#pragma once

#include <QTimer>

#include "core/projection/diagnosis.h"
#include "ui/document/document.h"

namespace floortrace::ui {

// Where people walked, thinned to a few hundred: from the last run, or else from given detections.
std::vector<Pixel> some_feet_in(const Camera& camera, const Result* result);

// Diagnoses one camera's pairs in the background, so its findings lag a moment behind edits.
class PairChecker : public QObject {
  Q_OBJECT

 public:
  explicit PairChecker(Document& document);

  // After any change to the scene. Null for no camera.
  void follow(const Camera* camera);

  const Diagnosis& diagnosis() const { return findings_.diagnosis; }
  // How far refining all cameras together would move a tied spot, at most.
  double refinement_m() const { return findings_.refinement_m; }

 Q_SIGNALS:
  void checked();

 private:
  struct Findings {
    Diagnosis diagnosis;
    double refinement_m = 0;
  };

  void start();

  Document& document_;
  std::optional<CameraId> camera_;
  Calibration checked_;
  Findings findings_;
  // A diagnosis fits once for each pair, which would slow a drag, so it waits for a pause.
  QTimer pause_;
  Job checking_;
};

}  // namespace floortrace::ui
