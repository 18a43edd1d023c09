#pragma once

#include <QListWidget>
#include <optional>

#include "core/scene/ids.h"

namespace floortrace::ui {

class Document;

// A card for each camera: its picture, size, rate, duration and state.
class CameraList : public QListWidget {
  Q_OBJECT

 public:
  explicit CameraList(Document& document, QWidget* parent = nullptr);

  std::optional<CameraId> chosen() const;

 private:
  void refresh();

  Document& document_;
};

}  // namespace floortrace::ui
