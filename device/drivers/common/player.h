#pragma once

#include "device/drivers/common/bytes.h"
#include "device/drivers/common/played_cuff.h"

#include <random>

namespace sphygma::simulator {

/// Plays another maker's device on a simulated patient. Bytes go in and out.
class Player {
public:
    virtual ~Player() = default;

    void receive(wire::ByteView bytes);
    void advance(Seconds duration);
    device::Bytes takeOutput() { return std::exchange(m_output, {}); }
    bool unplugged() const;
    const ModuleCuff& moduleCuff() const { return m_cuff; }

protected:
    Player(const Setup& setup, Hertz rate);

    /// Gives how many of the bytes, of which there are some, it is done with. 0 to wait for more.
    virtual std::size_t obey(wire::ByteView bytes) { return bytes.size(); }
    /// Is called at its rate.
    virtual void playMoment() = 0;

    void send(wire::ByteView bytes) { m_output.insert(m_output.end(), bytes.begin(), bytes.end()); }
    void setRate(Hertz rate) { m_rate = rate; }
    /// Whether this moment is one of every so many.
    bool isEvery(std::uint64_t moments) const { return m_moment % moments == 0; }
    Seconds time() const { return m_time; }
    const Body& body() const { return m_body; }
    ModuleCuff& cuff() { return m_cuff; }

    /// Rounded, and held within what the field can carry.
    static int countOf(double value, int least, int most);
    int systolic() const { return countOf(m_body.patient().systolic, 0, 255); }
    int diastolic() const { return countOf(m_body.patient().diastolic, 0, 255); }
    int meanPressure() const { return diastolic() + (systolic() - diastolic()) / 3; }
    int pulseRate() const { return countOf(m_body.patient().pulse, 1, 254); }
    int breathingRate() const { return countOf(m_body.patient().breathing, 1, 254); }
    int spo2() const;

private:
    Fault m_fault;
    Hertz m_rate;
    Body m_body;
    ModuleCuff m_cuff;
    std::optional<Sleeper> m_sleeper;
    device::Bytes m_heard;
    device::Bytes m_output;
    Seconds m_owed = 0;
    Seconds m_time = 0;
    std::uint64_t m_moment = 0;
    std::minstd_rand m_random;
    bool m_unplugged = false;
};

} // namespace sphygma::simulator
