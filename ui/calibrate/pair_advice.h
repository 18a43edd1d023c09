#pragma once

#include "ui/calibrate/pair_editor.h"
#include "ui/widgets/banner.h"

class QDoubleSpinBox;

namespace floortrace::ui {

struct Actions;

// Says the one thing that matters most about the pairs just now. While a picture point waits, it
// also takes measured floor coordinates.
class PairAdvice : public Banner {
  Q_OBJECT

 public:
  PairAdvice(Document& document, PairEditor& editor, const Actions& actions,
             QWidget* parent = nullptr);

  // Takes the place of any other advice while it is not empty.
  void set_instruction(const QString& instruction);

  // Hides it, while another banner leads.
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
  // The first that is not on the floor yet; null if all are.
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
