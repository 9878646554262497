"""Who stays connected during a repair and still gets no water, from EPANET's hydraulics.

EPANET runs only in worker processes. What they import needs numpy alone: `worker`, `hydraulics`, `stepping`, `storage`,
`high_points`, `toolkit`, `controls` and `reach`.
"""
