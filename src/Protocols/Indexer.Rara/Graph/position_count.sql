-- A chain that the first projection wrote has no count until it is rebuilt.
select sum(positions) from {rara.position_counts} counts
where not exists (select from indexer.chains where 'rara:1' = any(projections))
