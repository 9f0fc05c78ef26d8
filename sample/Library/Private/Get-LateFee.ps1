function Get-LateFee($DaysLate, $DailyRate = 0.15) {
    [Math]::Min(12, $DaysLate * $DailyRate)
}
