"""`ocp_slave` alone, with a window that stalls: no core's own tests can make one hang."""

import math
from typing import Any

import cocotb
from cocotb.triggers import RisingEdge

from rxtb import session
from rxtb.ocp import READ, Burst, OcpMaster, Response, Transfer

MAX_STALL = 16
WINDOW = 0x1000
ACCEPT, STALL = 1 << 33, 1 << 32  # Bits of win_rsp_t, above its data.


async def _power_up(dut: Any) -> OcpMaster:
    master = OcpMaster(dut, session.generator("gaps"))
    dut.win_rsp_i.value = STALL
    dut.reg_rsp_i.value = dut.done_i.value = dut.error_i.value = dut.attention_i.value = 0
    await session.power_up(dut)
    return master


async def _serve(dut: Any, stalls: int, data: int) -> None:
    while stalls:
        await RisingEdge(dut.clk_i)
        stalls -= int(dut.ocp_mcmd_i.value) == READ
    for response in (ACCEPT, STALL | data, STALL):
        dut.win_rsp_i.value = response
        await RisingEdge(dut.clk_i)


@cocotb.test()
async def stalls_are_bounded(dut: Any) -> None:
    """A window may stall for less than the bound. One that never answers costs the host an ERR."""
    master = await _power_up(dut)
    for stalls in (1, MAX_STALL - 1, MAX_STALL, 1000, 2):
        window = cocotb.start_soon(_serve(dut, stalls, 0xC0DE))
        read = Transfer(READ, WINDOW)
        await master.send(Burst([read], math.inf))
        window.cancel()
        dut.win_rsp_i.value = STALL
        expected = (Response.DVA, 0xC0DE) if stalls < MAX_STALL else (Response.ERR, 0)
        assert (read.response, read.data) == expected, f"after {stalls} stalls"
