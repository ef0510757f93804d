function [penalties, offsets] = twisted(X, cost)
%TWISTED The three penalties of UF8-10, CF8-10 and MaF13: twice the mean COST of every third offset.

D = size(X, 2);
offsets = X - 2 * X(:, 2) .* sin(2 * pi * X(:, 1) + pi * (1:D) / D);
ofGroup = @(first) 2 * mean(cost(offsets(:, first:3:D)), 2);
penalties = [ofGroup(4), ofGroup(5), ofGroup(3)];
end
