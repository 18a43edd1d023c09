#pragma once

#include "ui/calibrate/pair_editor.h"
#include "ui/widgets/banner.h"

class QDoubleSpinBox;

namespace floortrace::ui {

struct Actions;

// Shows the most important advice about the pairs. While a picture point waits for its floor point,
// it also takes typed floor coordinates.
class PairAdvice : public Banner {
  Q_OBJECT

 public:
  PairAdvice(Document& document, PairEditor& editor, const Actions& actions,
             QWidget* parent = nullptr);

  // Takes the place of any other advice while it is not empty.
  void set_instruction(const QString& instruction);

  // Hides this banner while another one guides the user.
  void set_silent(bool is_silent);

 Q_SIGNALS:
  void camera_wanted(floortrace::CameraId camera);
  void neighbour_wanted(floortrace::CameraId camera);
  void rectangle_wanted();

 private:
  void refresh();
  bool guide_placing();
  void guide_first_pairs();
  bool warn();
  void warn_of_approximate_floor();
  // The first camera that is not calibrated yet; null if all are.
  const Camera* next_camera() const;
  void point_onwards();
  void place_typed();

  Document& document_;
  PairEditor& editor_;
  const Actions& actions_;
  QDoubleSpinBox* x_;
  QDoubleSpinBox* y_;
  QWidget* coordinates_;
  QString instruction_;
  bool is_silent_ = false;
};

}  // namespace floortrace::ui
