"""What was assumed, left out or not proven, and how much it matters.

One rule gives the severity. Whatever could make the verdict wrong is a doubt. A warning leaves the verdict standing,
but limits it or asks for a look. A note says what was done.
"""

from __future__ import annotations

from dataclasses import dataclass

SEVERITIES = DOUBT, WARNING, NOTE = "doubt", "warning", "note"

# In the order in which they are shown: causes before their effects. docs/findings.md says what to do about each.
_CODES = {
    DOUBT: """
        mixed_epochs column_may_matter height_missing outside_area matrix_order gross_error sigma_unit
        ids_spelt_differently mirror_image geocentric_without_crs mixed_frames ids_swapped benchmark_or_turning_point
        arbitrary_scale outlier_ambiguous fixed_in_result banded_covariance unusual_defect
        sigmas_feign_movement sigmas_hide_movement cause_or_movement datum_may_differ body_may_bend
        base_rejected base_too_small ambiguous_group moved_together unexplained_misfit close_runner_up
        reference_or_target not_proven limits_unused surface_misfit printed_in_doubt bad_input not_adjustable
        not_comparable no_stable_group feet_or_metres delivery_refused
    """,
    WARNING: """
        prism_constant_changed loop_misclosure records_left_out corrections_assumed solutions_left_out
        single_coordinate own_coordinates_differ offsets_applied geoid_missing point_named one_component
        point_undeclared epochs_reversed same_survey name_reused scale_differs constant_differs refraction_differs
        index_differs list_shifted curvature_found prism_or_setup_wrong sigmas_raised centring_found marks_wander
        stations_tilted table_misfit listed_as_reference geocentric_assumed occupations_averaged
        sight_refraction no_redundancy base_untestable datum_unchecked unchecked_movement unchecked_points weak_axis
        set_up_anew suspect_near_movement coordinates_without_sigma geometry_differs points_lost sheets_unread
        axes_turned partly_compared fails_own_test irregular_motion unconfirmed_jump bad_readings noisy_points
        time_zone_unclear event_unused base_thinned
        influence_incomplete influence_dropped limit_too_fine missing_from_last_epoch
        test_rejected reference_point_moved epoch_left_out methods_disagree fell_back
        block_does_not_fit not_compared observations_left_out outlier_removed error_undetermined heights_only
        kept_flat residuals_too_large suspect_observations residuals_too_small variances_differ encoding_assumed
        similar_ids correlations_missing as_they_stand new_set line_length_assumed type_inferred points_not_listed
        coordinates_set_aside serial_dates no_dates default_sigmas code_blocks_unused feet_assumed readings_unused
        setting_ignored totals_left_out station_assumed readings_disagree reading_left_out rows_doubled
        turning_points_apart datum_partly_fixed roles_differ transformation_widened block_points_missing
        blind_direction epochs_thinned influence_unused correlations_dropped map_is_diagram not_on_map left_out_here
        level_rose alert_returned limit_near speeds_up reference_left new_mover trend_broken point_lost values_revised
        axis_corner site_failed campaign_overdue point_awaited campaign_replaced table_kept style_not_stored
        gauge_left_out division_not_proven body_unsure ground_may_bend body_scattered size_out_of_reach
        sights_made alpha_not_shared other_warning
    """,
    NOTE: """
        corrections stations_chosen backsight_from_circle reference_epochs
        columns_read columns_unused axes_assumed angle_sigmas_in_seconds height_unit_assumed instrument_sigmas
        date_form_assumed dates_from_names epoch_order rounds_grouped filled_down wide_table other_sheets
        datum_operation noise_estimated plots_missing slivers relative_to_base readings_averaged heights_from_codes
        maybe_turning_points own_points free_network_matrix coordinates_computed points_unobserved heights_from_zero
        faces_assumed plumb_sights errors_estimated shared_centring no_reductions reductions mean_height_assumed
        reweighted adjusted_again no_roles free_stations left_out points_renamed allowed_for positions_in_datum
        variance_choice method_limits search_coverage cross_checks planning_assumption imprecision_method
        simulated_example frames_drift times_in_utc large_series
        level_fell point_back point_new mark_replaced decision_taken zero_survey campaign_added campaign_joined
        delivery_known other_note
    """,
}
SEVERITY_OF = {code: severity for severity, codes in _CODES.items() for code in codes.split()}


@dataclass(frozen=True)
class Finding:
    """One thing that a user should know about a result, or about a refusal.

    Attributes
    ----------
    code
        Stable and in English, such as "gross_error". The manual lists each with what to do.
    severity
        "doubt" if the verdict may be wrong, else "warning" or "note".
    text
        For people, in their language.
    ids, epochs
        The points and the names of the epochs that it concerns; empty if it concerns none in particular.
    details
        The single findings, if several of this code were merged into this one.
    """

    code: str
    severity: str
    text: str
    ids: tuple[str, ...] = ()
    epochs: tuple[str, ...] = ()
    details: tuple[Finding, ...] = ()
