#pragma once

#include "app/exchange/sending/parcel.h"
#include "core/base/limits.h"

#include <QObject>

#include <chrono>

namespace sphygma::exchange {

struct Route {
    records::Receiver receiver;
    QByteArray token;
    /// PEM. If there is any, only it is trusted.
    QByteArray authority;
    std::chrono::milliseconds patience{10'000};
};

/// Reads the two files, of which either may be empty for none.
Result<Route> routeTo(const records::Receiver& receiver, const QString& tokenFile, const QString& authorityFile);

/// A connection to one receiver. It never blocks, and needs an event loop.
class Line : public QObject {
public:
    /// None if the parcel was delivered.
    using Done = std::function<void(std::optional<Problem>)>;

    /// One at a time. `done` is called once, unless the line is destroyed first.
    virtual void post(const Parcel& parcel, Done done) = 0;
    /// What to say if the answer does not come in time, unless it is mere silence.
    virtual std::optional<Problem> suspicion() const = 0;
};

std::unique_ptr<Line> mllpLine(const Route& route);
std::unique_ptr<Line> httpsLine(const Route& route);

} // namespace sphygma::exchange
