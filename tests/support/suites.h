#pragma once

#include <QTest>
#include <cmath>
#include <string>

// All suites share one program, which links and starts once; CTest runs it for each by name.
namespace floortrace::testing {

bool register_suite(const char* name, QObject* (*make)());

// What `work` throws; empty if it does not.
template <typename Work>
QString failure_of(Work work) {
  try {
    work();
  } catch (const std::exception& error) {
    return QString::fromUtf8(error.what());
  }
  return {};
}

}  // namespace floortrace::testing

#define FLOORTRACE_SUITE(name, Suite) \
  const bool k##Suite##Registered =   \
      floortrace::testing::register_suite(name, []() -> QObject* { return new (Suite); })

#define COMPARE_NEAR(actual, expected, tolerance)           \
  QVERIFY2(std::abs((actual) - (expected)) <= (tolerance),  \
           qPrintable(QString("%1 is not near %2")          \
                          .arg(static_cast<double>(actual)) \
                          .arg(static_cast<double>(expected))))

#define VERIFY_SAYS(text, words)                                                  \
  do {                                                                            \
    const QString& all_it_says = QString(text);                                   \
    QVERIFY2(all_it_says.contains(words), qPrintable("it says: " + all_it_says)); \
  } while (false)
