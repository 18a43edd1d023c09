#pragma once

#include <QObject>
#include <memory>

#include "tests/support/driver.h"
#include "tests/support/scratch.h"

namespace floortrace::testing {

// Gives each test a new window and a new folder.
class WindowSuite : public QObject {
  Q_OBJECT

 protected:
  // What the suite does before each test, once the window is there.
  virtual void prepare() {}

  std::unique_ptr<Scratch> scratch_;
  std::unique_ptr<Driver> user_;

 private Q_SLOTS:
  void init() {
    scratch_ = std::make_unique<Scratch>();
    user_ = std::make_unique<Driver>();
    prepare();
  }
  void cleanup() { user_.reset(); }
};

}  // namespace floortrace::testing
